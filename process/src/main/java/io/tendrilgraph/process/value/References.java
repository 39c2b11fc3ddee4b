package io.tendrilgraph.process.value;

import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertexProperty;
import org.jspecify.annotations.Nullable;

/** Finds the elements that stored references stand for. */
public final class References {
  private References() {}

  /** The graph's element with a reference's id. Null if there is none, or for any other value. */
  public static @Nullable Object target(Graph graph, @Nullable Object value) {
    if (value instanceof ReferenceVertex) {
      return first(graph.vertices(value));
    }
    if (value instanceof ReferenceEdge) {
      return first(graph.edges(value));
    }
    if (value instanceof ReferenceVertexProperty<?> reference
        && target(graph, reference.element()) instanceof Vertex owner) {
      Iterator<VertexProperty<Object>> candidates = owner.properties(reference.key());
      while (candidates.hasNext()) {
        VertexProperty<Object> candidate = candidates.next();
        if (isSameId(candidate.id(), reference.id())) {
          return candidate;
        }
      }
    }
    return null;
  }

  /** A whole number is the same id in any of its types. */
  private static boolean isSameId(Object own, @Nullable Object given) {
    return (own instanceof Number a && given instanceof Number b)
        ? a.longValue() == b.longValue()
        : own.equals(given);
  }

  private static @Nullable Object first(Iterator<?> found) {
    return found.hasNext() ? found.next() : null;
  }
}
