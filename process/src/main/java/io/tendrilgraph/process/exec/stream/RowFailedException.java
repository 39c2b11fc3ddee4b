package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.stage.Fail;

/** A row reached a {@link Fail}. The step that runs the plan turns this into TinkerPop's error. */
public final class RowFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Batch rows;

  RowFailedException(Fail stage, Batch rows) {
    super(stage.message(), null, false, false);
    this.rows = rows;
  }

  /** The first of these is the row that failed. */
  public Batch rows() {
    return rows;
  }
}
