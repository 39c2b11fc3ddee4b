package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.language.json.runtime.Field;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Restart;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.Ordering;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the stages that one list of steps is translated into. */
final class PlanBuilder {
  private final List<Stage> stages = new ArrayList<>();
  private boolean hasEffects;

  boolean isEmpty() {
    return stages.isEmpty();
  }

  void add(Stage stage) {
    stages.add(stage);
  }

  void addAll(List<Stage> more) {
    stages.addAll(more);
  }

  /** Notes that the stages so far write or set a variable, and so must not be cut short. */
  void noteEffects() {
    hasEffects = true;
  }

  /** Starts or restarts the stream with one empty row. */
  void start() {
    add(isEmpty() ? SingleRow.INSTANCE : Restart.INSTANCE);
  }

  /**
   * Adds a filter, in the scan just before it if it can. A condition that may fail stays out of the
   * scan, with all after it: whether it does fail must not depend on an index.
   */
  void filter(Condition condition) {
    List<Condition> conjuncts = Junction.conjuncts(condition);
    int safe = 0;
    if (!isEmpty() && stages.get(stages.size() - 1) instanceof Scan scan) {
      while (safe < conjuncts.size() && !conjuncts.get(safe).has(Trait.MAY_FAIL)) {
        safe++;
      }
      stages.set(stages.size() - 1, scan.where(Junction.allOf(conjuncts.subList(0, safe))));
    }
    if (safe < conjuncts.size()) {
      add(new Filter(Junction.allOf(conjuncts.subList(safe, conjuncts.size()))));
    }
  }

  void range(long low, long high) {
    // A range of no rows would never pull its input.
    add(high == 0 && hasEffects ? new Filter(new Not(Junction.ALWAYS)) : new Range(low, high));
  }

  Plan build() {
    return new Plan(TopN.pushedDown(stages, PlanBuilder::leading));
  }

  private static @Nullable TopN leading(Sort sort, long count) {
    return sort.keys().get(0) instanceof Field field && Field.isPlain(field.name())
        ? new TopN(
            field.name(),
            Ordering.DESCENDING.equals(sort.orders().get(0)),
            /* sortsMissing= */ true,
            count)
        : null;
  }
}
