package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.pattern.CustomConstraint;
import io.tendrilgraph.process.optimizer.pattern.EdgePlanner;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.optimizer.pattern.VariableKind;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * {@code $r links (role: $x)}. The relation can be a vertex with an edge to each player, or a plain
 * edge. A form for which the graph has no labels is left out of the plan.
 */
public final class LinksConstraint implements CustomConstraint {
  private static final String FROM = "from";
  private static final String TO = "to";

  private final PatternVariable relation;
  private final List<Role> roles;
  private final List<PatternVariable> players;
  private final List<PatternVariable> variables;

  /** Each way in which the players can be a plain edge's ends. */
  private final List<Ends> asEnds = new ArrayList<>();

  /** A player, in any role if the name is null. */
  public record Role(@Nullable String name, PatternVariable player) {
    boolean allows(String end) {
      return name == null || name.equals(end);
    }

    boolean mayShareEdgeWith(Role other) {
      return name == null || other.allows(name);
    }

    List<String> labels() {
      return name == null ? List.of() : List.of(name);
    }

    @Override
    public String toString() {
      return name == null ? player.toString() : name + ": " + player;
    }
  }

  private record Ends(@Nullable PatternVariable from, @Nullable PatternVariable to) {}

  public LinksConstraint(PatternVariable relation, List<Role> roles, boolean mayBeEdge) {
    this.relation = relation;
    this.roles = roles;
    players = new ArrayList<>(roles.size());
    for (Role role : roles) {
      players.add(role.player);
    }
    variables = PatternVariable.concat(List.of(relation), players);
    if (mayBeEdge && roles.size() <= 2) {
      Role other = roles.size() == 2 ? roles.get(1) : null;
      addEnds(roles.get(0), other);
      addEnds(other, roles.get(0));
    }
  }

  /** Whether a role names an end of a plain edge. */
  public static boolean isEnd(@Nullable String role) {
    return FROM.equals(role) || TO.equals(role);
  }

  private void addEnds(@Nullable Role from, @Nullable Role to) {
    if ((from == null || from.allows(FROM)) && (to == null || to.allows(TO))) {
      asEnds.add(new Ends(from == null ? null : from.player, to == null ? null : to.player));
    }
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public boolean startsFrom(PatternVariable variable) {
    return true;
  }

  @Override
  public void restrict(PatternVariable variable, Set<VariableKind> kinds, Statistics statistics) {
    kinds.remove(VariableKind.VALUE);
    if (players.contains(variable) || asEnds.isEmpty()) {
      kinds.remove(VariableKind.EDGE);
    }
    if (variable == relation && !hasRoleEdges(statistics)) {
      kinds.remove(VariableKind.VERTEX);
    }
  }

  private boolean hasRoleEdges(Statistics statistics) {
    for (Role role : roles) {
      if (statistics.count(ElementKind.EDGE, role.name) == 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Cost cost(JoinPlanner planner) {
    if (planner.areBound(players)) {
      return EdgePlanner.BETWEEN_BOUND;
    }
    if (planner.isBound(relation)) {
      return Cost.connected(roles.size());
    }
    Role anchor = anchor(planner);
    if (anchor == null) {
      return null;
    }
    String label = planner.labelOf(relation);
    double rows = asEnds.size() * planner.degree(label, anchor.player);
    if (planner.statistics().count(ElementKind.VERTEX, label) > 0) {
      rows += planner.degree(anchor.name, anchor.player);
    }
    return Cost.connected(Math.max(EdgePlanner.MIN_HOP_ROWS, rows));
  }

  /** The bound player that is likely to be in the fewest relations. */
  private @Nullable Role anchor(JoinPlanner planner) {
    Role best = null;
    for (Role role : roles) {
      if (planner.isBound(role.player)
          && (best == null
              || planner.degree(role.name, role.player) < planner.degree(best.name, best.player))) {
        best = role;
      }
    }
    return best;
  }

  /** The {@code isa} of a relation that this finds. */
  @Override
  public @Nullable IsaConstraint absorbs(JoinPlanner planner) {
    return !planner.isBound(relation)
            && planner.typeOf(relation) instanceof IsaConstraint isa
            && !isa.isOfAttributes()
        ? isa
        : null;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    Statistics statistics = planner.statistics();
    IsaConstraint isa = absorbs(planner);
    String label = isa == null ? null : isa.label();
    List<Consumer<PlanBuilder>> forms = new ArrayList<>(1);
    if (!plan.isKnownAs(relation, ElementKind.EDGE)
        && statistics.count(ElementKind.VERTEX, label) > 0
        && hasRoleEdges(statistics)) {
      Role anchor = plan.isBound(relation) ? null : anchor(planner);
      forms.add(arm -> asVertex(anchor, label, planner, arm));
    }
    if (!asEnds.isEmpty()
        && !plan.isKnownAs(relation, ElementKind.VERTEX)
        && (isa == null || isa.admits(ElementKind.EDGE, statistics))) {
      for (Ends ends : asEnds) {
        forms.add(arm -> EdgePlanner.follow(ends.from, relation, label, ends.to, planner, arm));
      }
    }
    plan.union(forms);
    if (forms.size() > 1) {
      plan.noteDuplicates();
    }
    players.forEach(player -> plan.markAs(player, ElementKind.VERTEX));
  }

  private void asVertex(
      @Nullable Role anchor, @Nullable String label, JoinPlanner planner, PlanBuilder plan) {
    IdentityHashMap<Role, Slot> taken = new IdentityHashMap<>();
    List<Role> others = new ArrayList<>(roles);
    if (anchor != null) {
      others.remove(anchor);
      plan.moveToElement(anchor.player, ElementKind.VERTEX);
      followRole(anchor, Direction.IN, taken, plan);
      plan.arrive(relation, ElementKind.VERTEX);
      if (label != null) {
        plan.narrow(relation, IndexConditions.label(label));
      }
      planner.testEarly(relation, plan);
    }
    // Bound players drop rows, so they go before those that multiply them.
    others.sort(Comparator.comparing(role -> !plan.isBound(role.player)));
    for (Role role : others) {
      plan.moveToElement(relation, ElementKind.VERTEX);
      followRole(role, Direction.OUT, taken, plan);
      plan.arrive(role.player, ElementKind.VERTEX);
    }
  }

  /**
   * Crosses a role's edge. The edge itself is read only where two roles could take the same one.
   */
  private void followRole(
      Role role, Direction direction, IdentityHashMap<Role, Slot> taken, PlanBuilder plan) {
    if (roles.stream().filter(role::mayShareEdgeWith).count() == 1) {
      plan.add(new Hop(direction, role.labels(), ElementKind.VERTEX, /* distinct= */ true));
      return;
    }
    plan.add(new Hop(direction, role.labels(), ElementKind.EDGE, /* distinct= */ false));
    for (Role other : roles) {
      Slot edge = taken.get(other);
      if (edge != null && role.mayShareEdgeWith(other)) {
        plan.filter(
            Comparison.NE.between(
                Current.INSTANCE, new SlotRef(edge), TypeqlMatchRules.NO_POSITION));
      }
    }
    Slot edge = new Slot("role", taken.size());
    taken.put(role, edge);
    plan.add(new Assign(edge, Current.INSTANCE));
    plan.add(new EdgeEnds(direction.opposite()));
    plan.noteDuplicates();
  }

  @Override
  public String toString() {
    return relation + " links " + roles;
  }
}
