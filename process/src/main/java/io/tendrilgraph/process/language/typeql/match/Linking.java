package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * {@code $r links (role: $x)}. The relation can be a vertex with an edge to each player, or a plain
 * edge; a way that the graph has no labels for is left out of the plan.
 */
public final class Linking extends Constraint {
  private static final String FROM = "from";
  private static final String TO = "to";
  private static final Cost TEST = Cost.connected(0.6);
  private static final double LEAST_COST = 0.8;

  private final Variable relation;
  private final List<Role> roles;

  /** Each way in which the players can be a plain edge's ends. */
  private final List<Ends> placings = new ArrayList<>();

  /** A player, in any role if the name is null. */
  public record Role(@Nullable String name, Variable player) {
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

  private record Ends(@Nullable Variable from, @Nullable Variable to) {}

  public Linking(Variable relation, List<Role> roles, boolean mayBeEdge) {
    super(variablesOf(relation, roles));
    this.relation = relation;
    this.roles = roles;
    if (mayBeEdge && roles.size() <= 2) {
      Role other = roles.size() == 2 ? roles.get(1) : null;
      place(roles.get(0), other);
      place(other, roles.get(0));
    }
  }

  /** Whether a role names an end of a plain edge. */
  public static boolean isEnd(@Nullable String role) {
    return FROM.equals(role) || TO.equals(role);
  }

  private static List<Variable> variablesOf(Variable relation, List<Role> roles) {
    List<Variable> all = new ArrayList<>(roles.size() + 1);
    all.add(relation);
    roles.forEach(role -> all.add(role.player));
    return all;
  }

  private void place(@Nullable Role from, @Nullable Role to) {
    if ((from == null || from.allows(FROM)) && (to == null || to.allows(TO))) {
      placings.add(new Ends(from == null ? null : from.player, to == null ? null : to.player));
    }
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return null;
  }

  @Override
  boolean startsFrom(Variable variable) {
    return true;
  }

  @Override
  void restrict(Variable variable, Set<Nature> natures, Statistics statistics) {
    natures.remove(Nature.ATTRIBUTE);
    if (variables.lastIndexOf(variable) > 0 || placings.isEmpty()) {
      natures.remove(Nature.EDGE);
    }
    if (variable == relation && !hasRoleEdges(statistics)) {
      natures.remove(Nature.VERTEX);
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
  @Nullable Cost price(Planner planner) {
    if (planner.hasAll(variables.subList(1, variables.size()))) {
      return TEST;
    }
    if (planner.has(relation)) {
      return Cost.connected(roles.size());
    }
    Role anchor = anchor(planner);
    if (anchor == null) {
      return null;
    }
    String label = labelOf(relation, planner);
    double cost = placings.size() * degree(label, anchor.player, planner);
    if (planner.statistics.count(ElementKind.VERTEX, label) > 0) {
      cost += degree(anchor.name, anchor.player, planner);
    }
    return Cost.connected(Math.max(LEAST_COST, cost));
  }

  /** The bound player that is likely to be in the fewest relations. */
  private @Nullable Role anchor(Planner planner) {
    Role best = null;
    for (Role role : roles) {
      if (planner.has(role.player)
          && (best == null
              || degree(role.name, role.player, planner)
                  < degree(best.name, best.player, planner))) {
        best = role;
      }
    }
    return best;
  }

  private static double degree(@Nullable String label, Variable player, Planner planner) {
    return planner.statistics.count(ElementKind.EDGE, label)
        / Math.max(
            1.0, (double) planner.statistics.count(ElementKind.VERTEX, labelOf(player, planner)));
  }

  private static @Nullable String labelOf(Variable variable, Planner planner) {
    Typing typing = planner.typing(variable);
    return typing == null ? null : typing.type;
  }

  @Override
  @Nullable Typing absorbs(Planner planner) {
    Typing typing = planner.has(relation) ? null : planner.typing(relation);
    return typing == null || typing.isOfAttributes() ? null : typing;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    Statistics statistics = planner.statistics;
    Typing typing = absorbs(planner);
    String label = typing == null ? null : typing.type;
    List<Consumer<Progress>> ways = new ArrayList<>(1);
    if (!progress.isKnownAs(relation, ElementKind.EDGE)
        && statistics.count(ElementKind.VERTEX, label) > 0
        && hasRoleEdges(statistics)) {
      Role anchor = progress.has(relation) ? null : anchor(planner);
      ways.add(arm -> asVertex(anchor, label, planner, arm));
    }
    if (!placings.isEmpty()
        && !progress.isKnownAs(relation, ElementKind.VERTEX)
        && (typing == null || typing.admitsEdges(statistics))) {
      placings.forEach(ends -> ways.add(arm -> asEdge(ends, label, planner, arm)));
    }
    progress.union(ways);
    if (ways.size() > 1) {
      progress.noteRepeats();
    }
    roles.forEach(role -> progress.markAs(role.player, ElementKind.VERTEX));
  }

  private void asVertex(
      @Nullable Role anchor, @Nullable String label, Planner planner, Progress progress) {
    IdentityHashMap<Role, Slot> taken = new IdentityHashMap<>();
    List<Role> others = new ArrayList<>(roles);
    if (anchor != null) {
      others.remove(anchor);
      progress.standOn(anchor.player, ElementKind.VERTEX);
      follow(anchor, Direction.IN, taken, progress);
      progress.arrive(relation, ElementKind.VERTEX);
      if (label != null) {
        progress.narrow(relation, IndexConditions.label(label));
      }
      testEarly(planner, progress);
    }
    // Bound players drop rows, so they go before those that multiply them.
    others.sort(Comparator.comparing(role -> !progress.has(role.player)));
    for (Role role : others) {
      progress.standOn(relation, ElementKind.VERTEX);
      follow(role, Direction.OUT, taken, progress);
      progress.arrive(role.player, ElementKind.VERTEX);
    }
  }

  /** Crosses a role's edge. Only where two entries could take the same one are edges looked at. */
  private void follow(
      Role role, Direction direction, IdentityHashMap<Role, Slot> taken, Progress progress) {
    if (roles.stream().filter(role::mayShareEdgeWith).count() == 1) {
      progress.add(new Hop(direction, role.labels(), ElementKind.VERTEX, /* distinct= */ true));
      return;
    }
    progress.add(new Hop(direction, role.labels(), ElementKind.EDGE, /* distinct= */ false));
    for (Role other : roles) {
      Slot edge = taken.get(other);
      if (edge != null && role.mayShareEdgeWith(other)) {
        progress.filter(
            Comparison.NE.between(Current.INSTANCE, new SlotRef(edge), relation.first().at()));
      }
    }
    Slot edge = new Slot("role", taken.size());
    taken.put(role, edge);
    progress.add(new Assign(edge, Current.INSTANCE));
    progress.add(new EdgeEnds(direction.opposite()));
    progress.noteRepeats();
  }

  private void asEdge(Ends ends, @Nullable String label, Planner planner, Progress progress) {
    Variable from = ends.from;
    Variable to = ends.to;
    if (progress.has(relation)) {
      reach(from, Direction.OUT, progress);
      reach(to, Direction.IN, progress);
      return;
    }
    boolean forwards = from != null && progress.has(from);
    Variable near = Objects.requireNonNull(forwards ? from : to);
    Variable far = forwards ? to : from;
    Direction direction = forwards ? Direction.OUT : Direction.IN;
    List<String> labels = label == null ? List.of() : List.of(label);
    boolean onlyJoins = far != null && far != relation;
    boolean spent = onlyJoins && planner.isSpent(relation);
    if (spent && far != null && progress.has(far)) {
      progress.filter(new Adjacent(progress.read(near), label, progress.read(far)));
      return;
    }
    progress.standOn(near, ElementKind.VERTEX);
    if (far != null && (spent || (onlyJoins && planner.skips(relation)))) {
      progress.add(new Hop(direction, labels, ElementKind.VERTEX, /* distinct= */ spent));
      progress.arrive(far, ElementKind.VERTEX);
    } else {
      progress.add(new Hop(direction, labels, ElementKind.EDGE, /* distinct= */ false));
      progress.arrive(relation, ElementKind.EDGE);
      testEarly(planner, progress);

      reach(far, direction.opposite(), progress);
    }
  }

  /** Drops relations by their attributes before their other players are read. */
  private void testEarly(Planner planner, Progress progress) {
    for (Clue clue : Clue.ofOwner(relation, planner.left())) {
      HasProperty test = clue.asProperty();
      if (test != null) {
        progress.narrow(relation, test);
      }
    }
  }

  private void reach(@Nullable Variable player, Direction end, Progress progress) {
    if (player != null) {
      progress.standOn(relation, ElementKind.EDGE);
      progress.add(new EdgeEnds(end));
      progress.arrive(player, ElementKind.VERTEX);
    }
  }

  @Override
  public String toString() {
    return relation + " links " + roles;
  }
}
