package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.IdPredicate;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the tests that follow a seek into those that it can take over and those that stay.
 *
 * <p>A test that implies an {@link IndexPredicate} is taken from anywhere, and so goes ahead of
 * whatever can fail. That way the rest of the plan meets the same rows with an index as without.
 * Any other test is taken only if it cannot fail and nothing stays before it.
 */
final class SeekFilters {
  private static final Set<Trait> FAILING = Set.of(Trait.MAY_FAIL);

  private final Seek seek;
  private final List<IndexPredicate> predicates = new ArrayList<>();
  private final List<Condition> taken = new ArrayList<>();

  /** The stages after the seek up to its last filter, without the tests that were taken. */
  private final List<Stage> rest = new ArrayList<>();

  private int stagesRead;
  private @Nullable IdPredicate edgeEnd;

  /** Whether the rows are still on the seek's elements. */
  private boolean inPlace = true;

  /** The slot that holds the seek's element. */
  private @Nullable Slot alias;

  /** Whether something that stays can fail, or keep rows from the next test. */
  private boolean guarded;

  private boolean metWrite;

  /** Reads the stages after the context's own, whose rows come from the seek. */
  SeekFilters(Seek seek, RewriteContext context) {
    this.seek = seek;
    int lastFilter = 0;
    Stage next = context.neighbour(1);
    for (int offset = 1;
        next != null && next.allowsEarlierFilter();
        next = context.neighbour(++offset)) {
      lastFilter = next instanceof Filter ? offset : lastFilter;
    }
    while (stagesRead < lastFilter && !metWrite && (inPlace || alias != null)) {
      Stage stage = Objects.requireNonNull(context.neighbour(++stagesRead));
      if (stage instanceof Filter filter) {
        split(filter);
      } else {
        pass(stage);
      }
    }
  }

  boolean tookAny() {
    return !taken.isEmpty();
  }

  boolean foundPredicate() {
    return !predicates.isEmpty() || edgeEnd != null;
  }

  /** Replaces the seek and the stages that were read. */
  Rewrite rewrite() {
    List<Stage> stages = new ArrayList<>(rest.size() + 1);
    stages.add(narrowed());
    stages.addAll(rest);
    return new Rewrite(stagesRead + 1, stages);
  }

  /** The seek with the tests that it took. Edges with a known end are found from that vertex. */
  Stage narrowed() {
    Condition condition = Junction.allOf(taken);
    String label = seek.label();
    if (edgeEnd == null) {
      return new Seek(seek.kinds(), label, predicates, condition, null);
    }
    List<ElementKind> vertices = List.of(ElementKind.VERTEX);
    Plan edges =
        Plan.of(
            new Seek(vertices, null, List.of(edgeEnd)),
            new Hop(
                Objects.requireNonNull(edgeEnd.end()),
                label == null ? List.of() : List.of(label),
                ElementKind.EDGE,
                /* distinct= */ false),
            new Filter(condition));
    return new Branch(
        Router.Union.INSTANCE,
        seek.kinds().contains(ElementKind.VERTEX)
            ? List.of(Plan.of(new Seek(vertices, label, predicates, condition, null)), edges)
            : List.of(edges),
        InputMode.EACH_ROW);
  }

  private void pass(Stage stage) {
    rest.add(stage);
    if (alias != null && stage.mayBind(alias)) {
      alias = null;
    }
    if (inPlace
        && alias == null
        && stage instanceof Assign assign
        && assign.expr() == Current.INSTANCE) {
      alias = assign.slot();
    }
    inPlace &= stage.staysInPlace();
    if (!stage.keepsEveryRow()) {
      guarded = true;
      metWrite = stage.has(Trait.WRITES);
    }
  }

  private void split(Filter filter) {
    List<Condition> staying = new ArrayList<>();
    for (Condition test : Junction.conjuncts(filter.condition())) {
      if (metWrite || !take(test)) {
        staying.add(test);
        guarded = true;
        metWrite |= test.has(Trait.WRITES);
      }
    }
    if (!staying.isEmpty()) {
      rest.add(new Filter(Junction.allOf(staying)));
    }
  }

  private boolean take(Condition test) {
    if (inPlace && addPredicate(test, Current.INSTANCE)) {
      return taken.add(test);
    }
    if (alias != null && alias.isRead() && addPredicate(test, new SlotRef(alias))) {
      return taken.add(
          (Condition) Substitution.replace(test, new SlotRef(alias), Current.INSTANCE));
    }
    // A test of earlier variables alone stays, as an earlier seek may have a use for it.
    return inPlace
        && !guarded
        && test.has(Trait.READS_CURRENT)
        && canRunInSeek(test, Trait.ONLY_CURRENT)
        && taken.add(test);
  }

  private boolean addPredicate(Condition test, Expr element) {
    IndexPredicate predicate =
        test.indexPredicate(new ScanTarget(element, seek.kinds(), seek.label()));
    if (predicate == null || !canRunInSeek(predicate.operand(), guarded ? Trait.NONE : FAILING)) {
      return false;
    }
    if (predicate instanceof IdPredicate id && id.end() != null) {
      edgeEnd = edgeEnd == null ? id : edgeEnd;
    } else {
      predicates.add(predicate);
    }
    return true;
  }

  /** Whether a node has only the allowed traits, apart from reading slots bound before the seek. */
  private boolean canRunInSeek(PlanNode node, Set<Trait> allowed) {
    if (node instanceof SlotRef read) {
      for (Stage stage : rest) {
        if (stage.mayBind(read.slot())) {
          return false;
        }
      }
      return true;
    }
    if (!node.traits().isEmpty() && !allowed.containsAll(node.traits())) {
      return false;
    }
    for (PlanNode child : node.children()) {
      if (!canRunInSeek(child, allowed)) {
        return false;
      }
    }
    return true;
  }
}
