package io.tendrilgraph.strategy.lower;

/** Abandons the lowering of a step when something inside it has no native form. */
public final class StaysStock extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StaysStock() {
    super(null, null, false, false);
  }

  public static void unless(boolean rewritable) {
    if (!rewritable) {
      throw new StaysStock();
    }
  }
}
