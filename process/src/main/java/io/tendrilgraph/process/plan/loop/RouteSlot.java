package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.SlotRef;
import java.io.Serializable;

/**
 * Where the rows of a walk, and its prune condition, find how they came. The walk keeps only as
 * much as the expressions taken from here need.
 */
public final class RouteSlot implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Slot slot;
  private boolean edgesRead;

  public RouteSlot(Slot slot) {
    this.slot = slot;
  }

  /** The number of steps, as a Long. */
  public Expr depth() {
    return part(RoutePart.Kind.DEPTH);
  }

  /** The list of places, from the start. */
  public Expr vertices() {
    return part(RoutePart.Kind.VERTICES);
  }

  /** The last edge; nothing at the start. */
  public Expr edge() {
    edgesRead = true;
    return part(RoutePart.Kind.EDGE);
  }

  /** The list of edges. */
  public Expr edges() {
    edgesRead = true;
    return part(RoutePart.Kind.EDGES);
  }

  /** A Gremlin path of vertices, with the edges between them. */
  public Expr path() {
    edgesRead = true;
    return part(RoutePart.Kind.PATH);
  }

  /** The route itself, for {@link RouteTree}. */
  public Expr whole() {
    return new SlotRef(slot);
  }

  private Expr part(RoutePart.Kind kind) {
    return new RoutePart(whole(), kind);
  }

  public Slot slot() {
    return slot;
  }

  public boolean isRead() {
    return slot.isRead();
  }

  public boolean areEdgesRead() {
    return edgesRead;
  }
}
