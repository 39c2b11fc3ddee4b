package io.tendrilgraph.spark;

import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.star.StarGraph;
import org.apache.tinkerpop.gremlin.structure.util.star.StarGraph.StarVertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Copies vertices to the heap, each with the properties and edges that a filter leaves it. */
final class StarReader {
  /** An edge as one of its ends sees it. */
  private record Spoke(long ref, Object id, String label, Object otherEnd) {}

  private final GraphReader reader;
  private final GraphFilter filter;
  private final int[] outLabels;
  private final int[] inLabels;

  StarReader(GraphReader reader, GraphFilter filter) {
    this.reader = reader;
    this.filter = filter;
    outLabels = labelsWanted(Direction.OUT);
    inLabels = labelsWanted(Direction.IN);
  }

  private int[] labelsWanted(Direction direction) {
    return filter.getLegallyPositiveEdgeLabels(direction).stream()
        .mapToInt(label -> label == null ? GraphReader.ANY : reader.nameId(label))
        .sorted()
        .toArray();
  }

  Iterator<StarVertex> read(VertexRange range) {
    return IteratorUtils.filter(
        IteratorUtils.map(range.vertices(reader), this::read), Objects::nonNull);
  }

  /**
   * Not through {@link StarGraph#applyGraphFilter}, which fails on a vertex without properties,
   * keeps all of a key's values if one passes, and can strip a loop of its properties.
   */
  private @Nullable StarVertex read(long ref) {
    StarVertex vertex = withProperties(ref);
    if (!filter.legalVertex(vertex)) {
      return null;
    }
    List<Spoke> out = spokes(ref, Direction.OUT, outLabels);
    List<Spoke> in = spokes(ref, Direction.IN, inLabels);
    addEdges(vertex, out, in);
    if (filter.hasEdgeFilter()) {
      Set<Object> legalOut = new HashSet<>();
      Set<Object> legalIn = new HashSet<>();
      filter
          .legalEdges(vertex)
          .forEachRemaining(
              edge -> (edge instanceof StarGraph.StarOutEdge ? legalOut : legalIn).add(edge.id()));
      boolean fewerOut = out.removeIf(spoke -> !legalOut.contains(spoke.id()));
      boolean fewerIn = in.removeIf(spoke -> !legalIn.contains(spoke.id()));
      if (fewerOut || fewerIn) {
        vertex.dropEdges(Direction.BOTH);
        addEdges(vertex, out, in);
      }
    }
    if (filter.hasVertexPropertyFilter()) {
      Set<Property<?>> legal = new HashSet<>();
      filter.legalVertexProperties(vertex).forEachRemaining(legal::add);
      for (VertexProperty<Object> property : IteratorUtils.list(vertex.properties())) {
        if (!legal.contains(property)) {
          property.remove();
        }
      }
    }
    return vertex;
  }

  private StarVertex withProperties(long ref) {
    StarGraph star = StarGraph.open();
    star.addVertex(
        T.id,
        reader.id(ElementKind.VERTEX, ref),
        T.label,
        reader.name(reader.label(ElementKind.VERTEX, ref)));
    StarVertex vertex = star.getStarVertex();
    for (int key : reader.keys(ElementKind.VERTEX, ref)) {
      for (VertexPropertyData data : reader.vertexProperties(ref, key)) {
        VertexProperty<?> property =
            vertex.property(
                VertexProperty.Cardinality.list, reader.name(key), data.value(), T.id, data.id());
        data.meta().forEach(property::property);
      }
    }
    return vertex;
  }

  private List<Spoke> spokes(long vertex, Direction direction, int[] labels) {
    Refs ends = new Refs();
    Refs edges = new Refs();
    AdjacencyCursor cursor = new AdjacencyCursor();
    for (int label : labels) {
      if (direction == Direction.OUT) {
        cursor.openOutgoing(vertex, label);
      } else {
        cursor.openIncoming(vertex, label);
      }
      while (!cursor.done()) {
        reader.adjacent(cursor, ends, edges);
      }
    }
    List<Spoke> spokes = new ArrayList<>(edges.size());
    for (int i = 0; i < edges.size(); i++) {
      long edge = edges.get(i);
      spokes.add(
          new Spoke(
              edge,
              reader.id(ElementKind.EDGE, edge),
              reader.name(reader.label(ElementKind.EDGE, edge)),
              reader.id(ElementKind.VERTEX, ends.get(i))));
    }
    return spokes;
  }

  private void addEdges(StarVertex vertex, List<Spoke> out, List<Spoke> in) {
    List<Edge> outEdges = new ArrayList<>(out.size());
    for (Spoke spoke : out) {
      outEdges.add(vertex.addEdge(spoke.label(), otherEnd(vertex, spoke), T.id, spoke.id()));
    }
    // Adding a loop adds its incoming half too, wanted or not. Dropping that takes the properties
    // of both halves, so these come after.
    vertex.dropEdges(Direction.IN);
    for (int i = 0; i < out.size(); i++) {
      copyProperties(out.get(i), outEdges.get(i));
    }
    for (Spoke spoke : in) {
      copyProperties(
          spoke, otherEnd(vertex, spoke).addEdge(spoke.label(), vertex, T.id, spoke.id()));
    }
  }

  private static Vertex otherEnd(StarVertex vertex, Spoke spoke) {
    return vertex.graph().addVertex(T.id, spoke.otherEnd());
  }

  private void copyProperties(Spoke spoke, Edge edge) {
    for (int key : reader.keys(ElementKind.EDGE, spoke.ref())) {
      edge.property(reader.name(key), reader.value(ElementKind.EDGE, spoke.ref(), key));
    }
  }
}
