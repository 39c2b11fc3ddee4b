package io.tendrilgraph.strategy;

/** Abandons the rewrite of a step when something inside it has no native form. */
final class StaysStock extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StaysStock() {
    super(null, null, false, false);
  }

  static void unless(boolean rewritable) {
    if (!rewritable) {
      throw new StaysStock();
    }
  }
}
