package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** A snapshot as a job sees it, and the maker of that job's elements. */
record View(
    Graph graph, SharedSnapshot snapshot, Visibility visibility, ComputedProperties properties) {
  boolean hasVertex(long ref) {
    return visibility.vertices().test(ref)
        && snapshot.read(reader -> reader.isLive(ElementKind.VERTEX, ref));
  }

  boolean hasEdge(long ref) {
    return visibility.outgoing().test(ref)
        && snapshot.read(
            reader ->
                reader.isLive(ElementKind.EDGE, ref)
                    && visibility.vertices().test(reader.outVertex(ref))
                    && visibility.farEnds().test(reader.inVertex(ref)));
  }

  ViewVertex vertex(long ref) {
    return snapshot.read(reader -> new ViewVertex(this, reader, ref));
  }

  ViewEdge edge(long ref) {
    return snapshot.read(reader -> new ViewEdge(this, reader, ref));
  }

  /** The refs of a vertex's edges or of its neighbours, as {@code yields} says. */
  AdjacentRefs adjacent(long vertex, Direction direction, String[] labels, ElementKind yields) {
    return new AdjacentRefs(this, vertex, direction, labelIds(labels), yields);
  }

  private int[] labelIds(String[] labels) {
    return labels.length == 0
        ? new int[] {GraphReader.ANY}
        : snapshot.read(reader -> Arrays.stream(labels).mapToInt(reader::nameId).toArray());
  }
}
