package io.tendrilgraph.process.exec.eval;

/** Gives up on a batch, so that its rows are evaluated singly. It never reaches a user. */
final class BatchDeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BatchDeclinedException() {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
