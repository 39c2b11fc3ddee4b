package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** Keeps a route from coming twice to a vertex, or taking an edge twice. */
final class PathGuard {
  /** Up to this depth, reading a whole route is quicker than keeping sets. */
  private static final int SHORT_ROUTE = 32;

  private final boolean guardsVertices;
  private final boolean guardsEdges;

  /** What any route has passed. All else is on none, which spares a long route the search. */
  private final @Nullable SeenSet passed;

  PathGuard(Walk walk, Execution execution) {
    guardsVertices = walk.vertices() == Unique.PATH;
    guardsEdges = walk.edges() == Unique.PATH;
    passed =
        (guardsVertices || guardsEdges) && walk.max() > SHORT_ROUTE ? new SeenSet(execution) : null;
  }

  /** To be told of each route before its steps are tried. */
  void leave(Route route) {
    if (passed != null) {
      if (route.depth == 0) {
        passed.clear();
      }
      if (route.cell != Cells.VALUE) {
        passed.addElement(route.cell);
      }
      passed.charge();
    }
  }

  boolean allows(Route route, long edge, long cell) {
    if (guardsVertices && cell != Cells.VALUE && wasPassed(cell) && route.passes(cell)) {
      return false;
    }
    return !(guardsEdges
        && edge != GraphReader.NONE
        && wasPassed(Cells.of(ElementKind.EDGE, edge))
        && route.takes(edge));
  }

  private boolean wasPassed(long cell) {
    return passed == null || !passed.addElement(cell);
  }
}
