package io.tendrilgraph.process.c8ql;

import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.expr.Constant;
import io.tendrilgraph.process.loop.RouteSlot;

/** What a name stands for. */
sealed interface Variable {
  /** A value in a slot, which may be known to be a vertex or an edge. */
  record Held(Slot slot, boolean isElement) implements Variable {}

  /** A scalar that is known before the query runs. */
  record Fixed(Constant constant) implements Variable {}

  record LastEdge(RouteSlot route) implements Variable {}

  record WholePath(RouteSlot route) implements Variable {}
}
