package io.tendrilgraph.process.plan.stage;

/** The ids that new elements get. */
public enum NewIds {
  /** The store's own. */
  NUMBERS,
  UUID_TEXT;
}
