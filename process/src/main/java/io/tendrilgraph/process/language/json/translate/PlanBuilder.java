package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Restart;
import io.tendrilgraph.process.plan.stage.SingleRow;
import java.util.ArrayList;
import java.util.List;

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

  void range(long low, long high) {
    // A range of no rows would never pull its input.
    add(high == 0 && hasEffects ? new Filter(new Not(Junction.ALWAYS)) : new Range(low, high));
  }

  Plan build() {
    return new Plan(stages);
  }
}
