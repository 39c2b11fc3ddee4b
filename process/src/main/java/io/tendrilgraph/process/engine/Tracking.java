package io.tendrilgraph.process.engine;

/** How much of its past a row keeps in its trail. */
public enum Tracking {
  NOTHING,
  /** The places that names are bound to. */
  BINDINGS,
  /** Every place. */
  PATH
}
