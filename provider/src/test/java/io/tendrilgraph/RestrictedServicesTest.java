package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;

/** The services under PartitionStrategy, SubgraphStrategy and ReadOnlyStrategy. */
public class RestrictedServicesTest {
  /** Enough for a sealed vector index to be searched by its graph. */
  private static final int DOCS = 1500;

  private static final PartitionStrategy PARTITION =
      PartitionStrategy.build().partitionKey("p").readPartitions("p2").create();
  private static final SubgraphStrategy SUBGRAPH =
      SubgraphStrategy.build().vertices(__.has("p", "p2")).create();

  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  /** Both kinds of search rank the documents by id. Every third is in the partition p2. */
  @Before
  public void load() {
    Vertex before = null;
    for (long id = 0; id < DOCS; id++) {
      Vertex doc = graph.addVertex(T.id, id, T.label, "doc", "p", "p" + id % 3);
      doc.property("body", "graph", "p", "p" + id % 4);
      doc.property("vec", List.of(id, 0));
      if (before != null) {
        before.addEdge("next", doc, T.id, id, "p", "p" + id % 3, "body", "graph");
      }
      before = doc;
    }
    g.call("tendril.index.create", on("body", "kind", "text")).iterate();
    g.call("tendril.index.create", on("vec", "kind", "vector", "metric", "euclidean")).iterate();
    g.call("tendril.index.create", on("body", "kind", "text", "label", "next", "element", "edge"))
        .iterate();
  }

  @After
  public void close() {
    graph.close();
  }

  private static Map<String, Object> on(String property, Object... more) {
    Map<String, Object> parameters = new HashMap<>(Map.of("label", "doc", "property", property));
    for (int i = 0; i < more.length; i += 2) {
      parameters.put((String) more[i], more[i + 1]);
    }
    return parameters;
  }

  private List<Object> text(Object[] more, TraversalStrategy<?>... strategies) {
    Map<String, Object> parameters = on("body", more);
    parameters.putAll(Map.of("query", "graph", "k", 3));
    return g.withStrategies(strategies).call("tendril.search.text", parameters).id().toList();
  }

  private List<Object> text(TraversalStrategy<?>... strategies) {
    return text(new Object[0], strategies);
  }

  private List<Object> vector(TraversalStrategy<?> strategy) {
    return g.withStrategies(strategy)
        .call("tendril.search.vector", on("vec", "query", List.of(0, 0), "k", 3))
        .id()
        .toList();
  }

  @Test
  public void searchesGiveTheBestOfWhatIsAllowed() {
    SubgraphStrategy few =
        SubgraphStrategy.build().vertices(__.hasId(P.within(700L, 1400L))).create();
    for (int sealed = 0; sealed < 2; sealed++) {
      assertEquals(List.of(0L, 1L, 2L), text(ReadOnlyStrategy.instance()));
      for (TraversalStrategy<?> strategy : List.of(PARTITION, SUBGRAPH)) {
        assertEquals(List.of(2L, 5L, 8L), text(strategy));
        assertEquals(List.of(2L, 5L, 8L), vector(strategy));
      }
      assertEquals(List.of(700L, 1400L), text(few));
      assertEquals(List.of(700L, 1400L), vector(few));
      assertEquals(List.of(1400L), text(few, PARTITION));
      graph.tx().commit();
      graph.checkpoint();
    }
  }

  @Test
  public void anEdgeIsFoundIfEWouldGiveIt() {
    Object[] edges = {"label", "next", "element", "edge"};
    assertEquals(List.of(2L, 5L, 8L), text(edges, PARTITION));
    assertEquals(List.of(), text(edges, SUBGRAPH));
    SubgraphStrategy ends = SubgraphStrategy.build().vertices(__.has("p", P.neq("p0"))).create();
    assertEquals(List.of(2L, 5L, 8L), text(edges, ends));
    assertEquals(
        List.of(3L, 6L, 9L),
        text(edges, SubgraphStrategy.build().edges(__.has("p", "p0")).create()));
  }

  @Test
  public void aHiddenPropertyIsNotSearched() {
    assertEquals(
        List.of(1L, 5L, 9L),
        text(SubgraphStrategy.build().vertexProperties(__.has("p", "p1")).create()));
    assertEquals(
        List.of(2L, 14L, 26L),
        text(
            PartitionStrategy.build()
                .partitionKey("p")
                .readPartitions("p2")
                .includeMetaProperties(true)
                .create()));
  }

  @Test
  public void aSearchFurtherOnRanksOnlyWhatIsAllowed() {
    Map<String, Object> best = on("body", "query", "graph", "k", 1);
    List<Vertex> smuggled = g.V(0, 1, 2).toList();
    for (TraversalStrategy<?> strategy : List.of(PARTITION, SUBGRAPH)) {
      GraphTraversalSource limited = g.withStrategies(strategy);
      assertEquals(
          List.of(2L),
          limited.inject(smuggled).unfold().call("tendril.search.text", best).id().toList());
      assertEquals(
          List.of(2L),
          limited
              .inject(smuggled)
              .local(__.unfold().call("tendril.search.text", best))
              .id()
              .toList());
    }
  }

  private static void assertRefused(TraversalStrategy<?> strategy, ThrowingRunnable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message, message.contains("under " + strategy.getClass().getSimpleName()));
  }

  @Test
  public void everyOtherServiceRefuses() {
    Set<String> obeying =
        Set.of("tendril.search.text", "tendril.search.vector", "tendril.index.list");
    for (String name : g.<String>call().toList()) {
      for (TraversalStrategy<?> strategy : List.of(PARTITION, SUBGRAPH)) {
        if (!obeying.contains(name) && !name.equals("tendril.walk")) {
          assertRefused(strategy, () -> g.withStrategies(strategy).call(name).iterate());
          assertThrows(
              RuntimeException.class,
              () -> g.withStrategies(strategy).inject(1).union(__.call(name)).iterate());
        }
      }
    }
    assertEquals(3, g.withStrategies(PARTITION).call("tendril.index.list").toList().size());
  }

  @Test
  public void aWalkAndJsonStepsRefuseWhereverTheyStand() {
    List<Function<GraphTraversalSource, GraphTraversal<?, ?>>> forms =
        List.of(
            s -> s.V(2).call("tendril.walk", Map.of("maxDepth", 1)),
            s -> s.V(2).call("tendril.walk").with("maxDepth", __.constant(1)),
            s -> s.V(2).project("a").by(__.call("tendril.walk", Map.of("maxDepth", 1)).count()),
            s -> s.V(2).sideEffect(t -> {}).where(__.call("tendril.walk", Map.of("maxDepth", 1))),
            s -> JsonSteps.on(s).traversal("[{\"N\": \"All\"}]"));
    for (var form : forms) {
      assertTrue(form.apply(g.withStrategies(ReadOnlyStrategy.instance())).hasNext());
      for (TraversalStrategy<?> strategy : List.of(PARTITION, SUBGRAPH)) {
        assertRefused(strategy, () -> form.apply(g.withStrategies(strategy)).iterate());
      }
    }
  }

  @Test
  public void nothingWritesUnderReadOnlyStrategy() {
    ReadOnlyStrategy strategy = ReadOnlyStrategy.instance();
    GraphTraversalSource reader = g.withStrategies(strategy);
    assertRefused(strategy, () -> reader.call("tendril.index.create", on("p")).iterate());
    assertRefused(
        strategy, () -> reader.call("tendril.index.drop", on("body", "kind", "text")).iterate());
    assertRefused(strategy, () -> reader.call("tendril.checkpoint").iterate());
    Map.of(
            "surrealql", "CREATE doc SET a = 1",
            "typeql", "insert $d isa doc;",
            "helixql", "QUERY q() => d <- AddN<doc>({a: 1}) RETURN d",
            "json-steps", "[{\"N\": \"All\"}, \"Drop\"]")
        .forEach(
            (language, query) ->
                assertRefused(
                    strategy,
                    () ->
                        reader
                            .call("tendril.query", Map.of("language", language, "query", query))
                            .iterate()));
    assertEquals(3, reader.call("tendril.index.list").toList().size());
    assertEquals(DOCS, (long) g.V().count().next());
    assertFalse(
        reader
            .call("tendril.query", Map.of("language", "c8ql", "query", "RETURN 1"))
            .toList()
            .isEmpty());
  }
}
