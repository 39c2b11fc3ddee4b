package io.tendrilgraph.transfer.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/** The graph that is being exported, read in the caller's transaction. */
public final class Source {
  private final Graph graph;
  private final Runnable progress;

  /** {@code progress} is run for each element that is visited. */
  public Source(Graph graph, Runnable progress) {
    this.graph = graph;
    this.progress = progress;
  }

  /** Takes elements one at a time. */
  public interface Visitor<E> {
    void visit(E element) throws IOException;
  }

  public void vertices(Visitor<? super Vertex> visitor) throws IOException {
    each(graph.vertices(), visitor);
  }

  public void edges(Visitor<? super Edge> visitor) throws IOException {
    each(graph.edges(), visitor);
  }

  /** Visits one side of a vertex's edges, those of one label together. */
  public void edges(Vertex vertex, Direction side, Visitor<? super Edge> visitor)
      throws IOException {
    each(vertex.edges(side), visitor);
  }

  private <E> void each(Iterator<E> elements, Visitor<? super E> visitor) throws IOException {
    while (elements.hasNext()) {
      visitor.visit(elements.next());
      progress.run();
    }
  }

  /** An element's properties by key, in order. */
  public static Map<String, List<Property<Object>>> properties(Element element) {
    Map<String, List<Property<Object>>> byKey = new LinkedHashMap<>();
    element
        .properties()
        .forEachRemaining(
            property ->
                byKey.computeIfAbsent(property.key(), unused -> new ArrayList<>(1)).add(property));
    return byKey;
  }

  /** Notes what a flat format loses of a vertex's property beyond its value. */
  public static void noteLosses(Property<?> property, String format, Notes notes) {
    if (property instanceof VertexProperty<?> owned) {
      notes.add(format + " does not hold the ids of vertex properties; an import makes new ones");
      owned
          .properties()
          .forEachRemaining(
              meta ->
                  notes.count(
                      format
                          + " cannot hold meta-properties: left out those on "
                          + TransferException.quote(property.key())));
    }
  }
}
