package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import org.jspecify.annotations.Nullable;

/** Gives what a {@link Subquery} does for each row of a batch, with its first stages run once. */
public final class BatchSubquery {
  /** Fewer rows than this do not repay the opening of a second set of operators. */
  public static final int MIN_ROWS = 8;

  private final BatchRun run;
  private final Operator tail;
  private final Batch start = new Batch();
  private Batch outer = start;

  BatchSubquery(SplitPlan split, Scope scope, Demand demand) {
    run = new BatchRun(split.head(), scope, split.between(), /* keepsPaths= */ true);
    tail = scope.beginningAt(start).open(new Plan(split.tail()), run, demand);
  }

  /** Returns null for a plan that is better run, or must be run, for one row at a time. */
  public static @Nullable BatchSubquery open(Plan plan, Scope scope, Demand demand) {
    if (scope.metrics() != null || !Trait.arePure(plan.allTraits())) {
      return null;
    }
    SplitPlan split = SplitPlan.of(plan.stages(), demand, scope.execution());
    return split.repaysCopying() ? new BatchSubquery(split, scope, demand) : null;
  }

  /** The batch must stay as it is while its rows are asked for. */
  public void begin(Batch rows) {
    outer = rows;
    run.begin(rows);
  }

  /** The plan's results for a row after the last one asked for, good until the next call. */
  public Operator from(int row, long bulk) {
    tail.reset();
    start.clear();
    start.add(outer, row);
    start.setBulk(0, bulk);
    run.moveTo(row, bulk);
    return tail;
  }
}
