package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.jspecify.annotations.Nullable;

/** Runs {@link Collector.EdgeCopies}. */
final class SubgraphCollecting implements Collecting {
  private final String name;
  private final Execution execution;
  private @Nullable Graph target;

  SubgraphCollecting(String name, Execution execution) {
    this.name = name;
    this.execution = execution;
  }

  @Override
  public void add(Batch rows) {
    Graph graph = target();
    for (int row = 0; row < rows.size(); row++) {
      execution.poll();
      Edge edge = (Edge) Objects.requireNonNull(execution.object(rows.cell(row), rows.value(row)));
      if (first(graph.edges(edge.id())) == null) {
        Vertex from = copyOf(edge.outVertex(), graph);
        Edge copy = from.addEdge(edge.label(), copyOf(edge.inVertex(), graph), T.id, edge.id());
        copyProperties(edge, copy);
      }
    }
  }

  private Graph target() {
    if (target == null) {
      Graph graph = execution.sideEffects().get(name);
      if (!graph.features().vertex().supportsUserSuppliedIds()
          || !graph.features().edge().supportsUserSuppliedIds()) {
        // Clients match on TinkerPop's wording.
        throw new IllegalArgumentException(
            "The provided subgraph must support user supplied ids for vertices and edges: "
                + graph);
      }
      target = graph;
    }
    return target;
  }

  private Vertex copyOf(Vertex vertex, Graph graph) {
    Vertex known = first(graph.vertices(vertex.id()));
    if (known != null) {
      return known;
    }
    Graph.Features.VertexFeatures source = execution.graph().features().vertex();
    boolean withMeta =
        source.supportsMetaProperties() && graph.features().vertex().supportsMetaProperties();
    Vertex copy = graph.addVertex(T.id, vertex.id(), T.label, vertex.label());
    for (Iterator<VertexProperty<Object>> all = vertex.properties(); all.hasNext(); ) {
      VertexProperty<Object> each = all.next();
      VertexProperty<Object> made =
          copy.property(
              source.getCardinality(each.key()), each.key(), each.value(), T.id, each.id());
      if (withMeta) {
        copyProperties(each, made);
      }
    }
    return copy;
  }

  private static void copyProperties(Element from, Element to) {
    from.properties().forEachRemaining(property -> to.property(property.key(), property.value()));
  }

  private static <E> @Nullable E first(Iterator<E> found) {
    try {
      return found.hasNext() ? found.next() : null;
    } finally {
      CloseableIterator.closeIterator(found);
    }
  }
}
