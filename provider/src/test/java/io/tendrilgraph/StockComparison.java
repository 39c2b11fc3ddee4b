package io.tendrilgraph;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.junit.rules.ExternalResource;

/**
 * TinkerPop's "modern" graph with multi-properties and meta-properties added, on which queries are
 * compared with their run on stock steps. Part of the data is sealed, and part is in the buffer.
 */
final class StockComparison extends ExternalResource {
  private TendrilGraph graph;

  @Override
  protected void before() {
    graph = TendrilGraph.open();
    GraphTraversalSource g = graph.traversal();
    try (TinkerGraph modern = TinkerFactory.createModern()) {
      for (Vertex vertex : modern.traversal().V().order().by(T.id).toList()) {
        Vertex copy = graph.addVertex(T.id, vertex.id(), T.label, vertex.label());
        vertex.properties().forEachRemaining(p -> copy.property(p.key(), p.value()));
      }
      for (Edge edge : modern.traversal().E().order().by(T.id).toList()) {
        g.V(edge.outVertex().id())
            .next()
            .addEdge(
                edge.label(),
                g.V(edge.inVertex().id()).next(),
                T.id,
                edge.id(),
                "weight",
                edge.value("weight"));
      }
    }
    addPlaces(g.V(1).next());
    graph.tx().commit();
    graph.checkpoint();
    addPlaces(g.V(4).next());
    graph.tx().commit();
  }

  private static void addPlaces(Vertex vertex) {
    vertex.property(VertexProperty.Cardinality.list, "place", "rome", "from", 1997, "to", 2001);
    vertex.property(VertexProperty.Cardinality.list, "place", "oslo", "from", 2001);
    vertex.property(VertexProperty.Cardinality.list, "place", "rome");
  }

  @Override
  protected void after() {
    graph.close();
  }

  GraphTraversalSource g() {
    return graph.traversal();
  }

  Traversal.Admin<?, ?> parse(String query) {
    return parse(g(), query);
  }

  private static Traversal.Admin<?, ?> parse(GraphTraversalSource g, String query) {
    return ((Traversal<?, ?>) GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(g)))
        .asAdmin();
  }

  /** Each line is a query that must be wholly native, and give what stock steps give. */
  void assertNative(String queries) {
    List<String> wrong = new ArrayList<>();
    queries.lines().forEach(query -> compare(query, g -> parse(g, query), wrong));
    assertEquals("", String.join("\n", wrong));
  }

  void assertNative(Function<GraphTraversalSource, Traversal<?, ?>> query) {
    List<String> wrong = new ArrayList<>();
    compare(query.apply(g()).toString(), query, wrong);
    assertEquals(List.of(), wrong);
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private void compare(
      String name, Function<GraphTraversalSource, Traversal<?, ?>> query, List<String> wrong) {
    String expected = answer(query.apply(g().withoutStrategies(TendrilNativeStrategy.class)));
    // The third run has a cached plan.
    for (int run = 0; run < 3; run++) {
      Traversal<?, ?> traversal = query.apply(g());
      String actual = answer(traversal);
      if (!actual.equals(expected)) {
        wrong.add(name + "\n  stock:  " + expected + "\n  native: " + actual);
        return;
      }
      if (!traversal.asAdmin().getSteps().stream().allMatch(TendrilNativeStep.class::isInstance)) {
        wrong.add(name + "\n  is not native: " + traversal);
        return;
      }
    }
  }

  /** The JVM words its own errors by the code that it ran, so only their classes count. */
  private static String answer(Traversal<?, ?> traversal) {
    try {
      return show(traversal.toList());
    } catch (NullPointerException | ClassCastException failure) {
      return failure.getClass().getName();
    } catch (RuntimeException failure) {
      return failure.toString();
    }
  }

  private static String show(Object result) {
    if (result == null) {
      return "null";
    }
    String type = result.getClass().getSimpleName();
    if (result instanceof Path path) {
      return "path" + path.objects().stream().map(StockComparison::show).toList() + path.labels();
    }
    if (result instanceof Map<?, ?> map) {
      return type
          + map.entrySet().stream().map(e -> show(e.getKey()) + "=" + show(e.getValue())).toList();
    }
    if (result instanceof Collection<?> items) {
      return type + items.stream().map(StockComparison::show).toList();
    }
    return result instanceof String ? "'" + result + "'" : result + ":" + type;
  }
}
