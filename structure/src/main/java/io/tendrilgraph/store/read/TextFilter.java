package io.tendrilgraph.store.read;

/** Tests strings where they lie in the store, so that no String need be made of them. */
@FunctionalInterface
public interface TextFilter {
  /** Read in place of a string that passed. One that failed is read as absent. */
  Object PASSED = new Object();

  /** The text is valid only during the call, which must not use the graph. */
  boolean passes(CharSequence text);
}
