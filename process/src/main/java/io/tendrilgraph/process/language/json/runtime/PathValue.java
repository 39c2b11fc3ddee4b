package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** A value computed from a row's path, which in JSON steps holds only elements. */
public enum PathValue implements CustomExpr {
  /** The elements, as a list. */
  PATH,
  /**
   * The current edge's ends other than the last vertex on the path; both if neither is that vertex.
   */
  OTHER_ENDS;

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) ->
        this == PATH ? elements(execution, path) : otherEnds(execution.reader(), cell, path);
  }

  static List<Element> elements(Execution execution, @Nullable PathNode path) {
    List<Element> elements = new ArrayList<>();
    for (PathNode place : PathNode.places(path)) {
      if (isLive(execution, place)) {
        elements.add((Element) Objects.requireNonNull(execution.objectAt(place)));
      }
    }
    return elements;
  }

  static boolean isLive(Execution execution, PathNode place) {
    return place.cell() != Cells.VALUE
        && execution.reader().isLive(Cells.kind(place.cell()), Cells.ref(place.cell()));
  }

  private static List<ElementRef> otherEnds(
      GraphReader reader, long edge, @Nullable PathNode path) {
    PathNode latest = path;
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
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH);
  }

  @Override
  public String toString() {
    return this == PATH ? "path" : "otherEnds";
  }
}
