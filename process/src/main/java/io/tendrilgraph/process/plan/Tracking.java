package io.tendrilgraph.process.plan;

/** How much of its past a row keeps in its path. */
public enum Tracking {
  NOTHING,
  /** The places that names are bound to. */
  BINDINGS,
  /** Every place. */
  PATH
}
