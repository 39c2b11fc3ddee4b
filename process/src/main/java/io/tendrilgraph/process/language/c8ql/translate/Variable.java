package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.loop.RouteSlot;

/** What a variable's name refers to. */
sealed interface Variable {
  /** A value in a slot, which may be known to be a vertex or an edge. */
  record Held(Slot slot, boolean isElement) implements Variable {}

  /** A scalar that is known before the query runs. */
  record Fixed(Constant constant) implements Variable {}

  record LastEdge(RouteSlot route) implements Variable {}

  record WholePath(RouteSlot route) implements Variable {}
}
