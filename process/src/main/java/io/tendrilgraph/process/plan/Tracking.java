package io.tendrilgraph.process.plan;

/** How much of its path a row keeps. */
public enum Tracking {
  NOTHING,
  /** The places that names are bound to. */
  BINDINGS,
  /** Every place. */
  PATH
}
