package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Cuts batches into single rows, so that work on a row is only begun when it is needed. */
public final class SingleRows implements Operator {
  private final RowReader input;
  private final Rows out = new Rows();

  private SingleRows(Operator input) {
    this.input = new RowReader(input);
  }

  /** The input, cut up if the consumer may stop early and {@code work} may never end. */
  public static Operator guarding(PlanNode work, Operator input, Demand demand) {
    return demand.ordered() && work.mayNotEnd() ? new SingleRows(input) : input;
  }

  @Override
  public @Nullable Rows next() {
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
