package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import org.jspecify.annotations.Nullable;

/** Cuts batches into single rows, so that work on a row is only begun when it is needed. */
public final class RowAtATime implements Operator {
  private final RowReader input;
  private final Batch out = new Batch();

  private RowAtATime(Operator input) {
    this.input = new RowReader(input);
  }

  /** The input, in single rows if the consumer may stop early and {@code work} may never end. */
  public static Operator guarding(PlanNode work, Operator input, Demand demand) {
    return demand.ordered() && work.has(Trait.MAY_NOT_END) ? new RowAtATime(input) : input;
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    if (input.advance()) {
      out.add(input.rows(), input.row());
    }
    return out.orNull();
  }

  @Override
  public void reset() {
    input.reset();
  }
}
