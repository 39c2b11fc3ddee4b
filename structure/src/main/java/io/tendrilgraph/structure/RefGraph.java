package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** A graph whose elements the engine can read by ref. Internal. */
public interface RefGraph extends Graph {
  /** The reader of the calling thread's transaction, which is opened as any read would open it. */
  GraphReader reader();

  /** The live vertex at a ref. */
  Vertex vertexAt(GraphReader reader, long ref);

  /** The live edge at a ref. */
  Edge edgeAt(GraphReader reader, long ref);

  /**
   * The element that {@code vertices(id)} or {@code edges(id)} gives, or {@link GraphReader#NONE}.
   */
  long resolve(GraphReader reader, ElementKind kind, @Nullable Object idOrElement);

  @Override
  void close();
}
