package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Cuts batches into single rows if the work on a row may never end, so that it is begun only when
 * its result is needed.
 */
public final class RowAtATime implements Operator {
  private final Operator input;

  /** Null once it has been looked at, which is put off since most inputs have only one row. */
  private @Nullable PlanNode work;

  /** Null unless batches are cut. */
  private @Nullable Batch single;

  private @Nullable Batch rows;
  private int taken;

  private RowAtATime(PlanNode work, Operator input) {
    this.work = work;
    this.input = input;
  }

  /** The input, cut up if the consumer may stop early and {@code work} may never end. */
  public static Operator guarding(PlanNode work, Operator input, Demand demand) {
    return demand.ordered() ? new RowAtATime(work, input) : input;
  }

  @Override
  public @Nullable Batch next() {
    if (rows == null || taken == rows.size()) {
      rows = input.next();
      taken = 0;
    }
    Batch batch = rows;
    if (batch != null && batch.size() > 1 && work != null) {
      single = work.has(Trait.MAY_NOT_END) ? new Batch() : null;
      work = null;
    }
    if (batch == null || single == null) {
      rows = null;
      return batch;
    }
    single.clear();
    single.add(batch, taken++);
    return single;
  }

  @Override
  public void reset() {
    rows = null;
    input.reset();
  }
}
