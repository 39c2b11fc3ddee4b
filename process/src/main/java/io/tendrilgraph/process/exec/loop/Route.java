package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a row of a walk came to its place: an immutable list of steps, newest first. */
final class Route {
  /** With the path's node that binds it. */
  static final int BYTES = 96;

  final @Nullable Route previous;

  /** The ref of the last edge, or {@link GraphReader#NONE} where none was taken or noted. */
  final long edge;

  final long cell;
  final @Nullable Object value;
  final int depth;
  final double cost;

  Route(@Nullable Route previous, long edge, long cell, @Nullable Object value, double cost) {
    this.previous = previous;
    this.edge = edge;
    this.cell = cell;
    this.value = value;
    this.cost = cost;
    depth = previous == null ? 0 : previous.depth + 1;
  }

  static Route startingAt(long cell, @Nullable Object value) {
    return new Route(null, GraphReader.NONE, cell, value, 0);
  }

  /** Inside a walk, the route is the newest thing on a row's path. */
  static Route onTopOf(@Nullable PathNode path) {
    return (Route) Objects.requireNonNull(Objects.requireNonNull(path).value());
  }

  boolean passes(long wanted) {
    for (Route step = this; step != null; step = step.previous) {
      if (step.cell == wanted) {
        return true;
      }
    }
    return false;
  }

  boolean takes(long wantedEdge) {
    for (Route step = this; step != null; step = step.previous) {
      if (step.edge == wantedEdge) {
        return true;
      }
    }
    return false;
  }

  /** The start and each step, in order. */
  Route[] steps() {
    Route[] steps = new Route[depth + 1];
    for (Route step = this; step != null; step = step.previous) {
      steps[step.depth] = step;
    }
    return steps;
  }

  /** The path, with this route bound as its newest node. */
  PathNode bindTo(RouteSlot slot, @Nullable PathNode path) {
    return slot.slot().bind(path, Cells.VALUE, this);
  }
}
