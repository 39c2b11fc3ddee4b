package io.tendrilgraph.process.json.translate;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** What the format reads from a row's path, which holds its elements and nothing else. */
enum PathPart implements Expr {
  /** The elements, as a list. */
  PATH,
  /**
   * A list of the edge's ends: that which is not the latest node on the path, or both if neither
   * is.
   */
  OTHER_ENDS;

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) ->
        this == PATH ? elements(execution, trail) : otherEnds(execution.reader(), cell, trail);
  }

  static List<Element> elements(Execution execution, @Nullable Trail trail) {
    List<Element> elements = new ArrayList<>();
    for (Trail place : Trail.places(trail)) {
      if (isLive(execution, place)) {
        elements.add((Element) Objects.requireNonNull(execution.objectAt(place)));
      }
    }
    return elements;
  }

  static boolean isLive(Execution execution, Trail place) {
    return place.cell() != Cells.VALUE
        && execution.reader().isLive(Cells.kind(place.cell()), Cells.ref(place.cell()));
  }

  private static List<ElementRef> otherEnds(GraphReader reader, long edge, @Nullable Trail trail) {
    Trail latest = trail;
    while (latest != null && !Cells.isVertex(latest.cell())) {
      latest = latest.previous();
    }
    long from = latest == null ? GraphReader.NONE : latest.cell();
    long source = reader.outVertex(Cells.ref(edge));
    long target = reader.inVertex(Cells.ref(edge));
    if (source == GraphReader.NONE) {
      return List.of();
    }
    if (from == source || source == target) {
      return List.of(new ElementRef(target));
    }
    return from == target
        ? List.of(new ElementRef(source))
        : List.of(new ElementRef(source), new ElementRef(target));
  }

  @Override
  public String toString() {
    return this == PATH ? "path" : "otherEnds";
  }
}
