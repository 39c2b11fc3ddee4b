package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.GraphWatch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.PushbackOperator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.stage.Candidates;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import org.jspecify.annotations.Nullable;

/** Has a {@link ScanEntry} planned when its row arrives, unless a lookup shows it to be small. */
final class ScanEntryOperator implements Operator {
  /** A lookup whose first batch is smaller than this is run as it was written. */
  private static final int FEW_ROWS = 64;

  private final ScanEntry stage;
  private final Operator input;
  private final Scope scope;
  private final Demand demand;
  private @Nullable Operator chosen;

  /** Set while the chosen plan holds candidates, which a write would put out of date. */
  private @Nullable GraphWatch graph;

  private boolean wasReset;

  ScanEntryOperator(ScanEntry stage, Operator input, Scope scope, Demand demand) {
    this.stage = stage;
    this.input = input;
    this.scope = scope;
    this.demand = demand;
  }

  @Override
  public @Nullable Batch next() {
    return running().next();
  }

  @Override
  public long count() {
    return running().count();
  }

  @Override
  public void reset() {
    (chosen == null ? input : chosen).reset();
    wasReset = true;
  }

  private Operator running() {
    if (chosen == null) {
      chosen = choose();
    } else if (wasReset && graph != null && graph.hasChanged()) {
      graph = null;
      chosen = scope.open(stage.forwards(), input, demand);
    }
    wasReset = false;
    return chosen;
  }

  private Operator choose() {
    if (scope.metrics() != null) {
      return scope.open(stage.forwards(), input, demand);
    }
    if (scope.isLookup(stage.scan())) {
      Operator scan =
          scope.open(stage.scan(), input, stage.needs(demand, scope.execution().tracking()));
      Batch first = scan.next();
      if (first == null || first.size() < FEW_ROWS) {
        return scope.open(
            stage.ahead(), first == null ? scan : new PushbackOperator(first, scan), demand);
      }
      // The input is the query's one empty row, which can be had again.
      input.reset();
    }
    Plan plan = scope.plan(stage, demand);
    graph = plan.stages().get(0) instanceof Candidates ? new GraphWatch(scope.execution()) : null;
    return scope.open(plan, input, demand);
  }
}
