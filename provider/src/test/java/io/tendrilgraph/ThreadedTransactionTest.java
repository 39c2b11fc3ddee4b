package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** A threaded transaction has written person 0, whom only it can see. */
public class ThreadedTransactionTest {
  private static final Map<String, Object> TEXT =
      Map.of("label", "person", "property", "bio", "query", "new");

  private final TendrilGraph graph = TendrilGraph.open();
  private Graph view;
  private GraphTraversalSource g;

  private static void add(Graph to, long id, String bio) {
    to.addVertex(T.id, id, T.label, "person", "age", id, "bio", bio, "vec", List.of(id, 0));
  }

  private void index(String property, String kind) {
    graph
        .traversal()
        .call("tendril.index.create", Map.of("label", "person", "property", property, "kind", kind))
        .iterate();
  }

  @Before
  public void load() {
    for (long id = 1; id <= 500; id++) {
      add(graph, id, id == 7 ? "nearly new" : "old");
    }
    index("bio", "equality");
    index("age", "range");
    index("bio", "text");
    index("vec", "vector");
    graph.tx().commit();
    graph.checkpoint();
    view = graph.tx().createThreadedTx();
    g = view.traversal();
    view.addVertex(T.id, 0L, T.label, "person", "age", 0, "bio", "new", "vec", List.of(0, 1));
    g.V(0).addE("knows").to(__.V(1)).iterate();
  }

  @After
  public void close() {
    view.tx().close();
    graph.close();
  }

  @Test
  public void indexesAndServicesAnswerOnAnotherThread() {
    long lookups = graph.statistics().indexLookups();
    CompletableFuture.runAsync(
            () -> {
              assertEquals(List.of(0L), g.V().has("person", "bio", "new").id().toList());
              assertEquals(
                  List.of(0L, 1L), g.V().has("person", "age", P.lt(2)).id().order().toList());
              assertEquals(0L, g.V().hasLabel("person").order().by("age").limit(1).id().next());
              assertEquals(List.of(0L, 7L), g.call("tendril.search.text", TEXT).id().toList());
              Map<String, Object> near =
                  Map.of("label", "person", "property", "vec", "query", List.of(0, 1));
              assertEquals(0L, g.call("tendril.search.vector", near).id().next());
              assertEquals(1L, g.V(0).call("tendril.walk").id().next());
              g.call("tendril.checkpoint").iterate();
              g.call("tendril.index.drop", Map.of("label", "person", "property", "bio")).iterate();
              assertEquals(3, g.call("tendril.index.list").toList().size());
              assertEquals(501, (long) g.withComputer().V().count().next());
              assertEquals(0L, g.mergeV(Map.of("bio", "new")).id().next());
              assertFalse(graph.tx().isOpen());
            })
        .join();
    assertTrue(graph.statistics().indexLookups() >= lookups + 5);
    assertEquals(4, graph.traversal().call("tendril.index.list").toList().size());
  }

  @Test
  public void everyLanguageAnswers() {
    Map.of(
            "c8ql", "FOR p IN person FILTER p.age < 1 RETURN p.bio",
            "surrealql", "SELECT bio FROM person WHERE age < 1",
            "typeql", "match $p isa person, has age < 1, has bio $b; select $b;",
            "helixql", "QUERY q() => p <- N<person>::WHERE(_::{age}::LT(1)) RETURN p::{bio}",
            "json-steps", "[{\"N\": {\"Ids\": [0]}}, {\"Values\": [\"bio\"]}]")
        .forEach(
            (language, query) -> {
              String answer = String.valueOf(Queries.on(g).run(language, query));
              assertTrue(answer, answer.contains("new") && !answer.contains("old"));
            });
    assertFalse(graph.tx().isOpen());
    assertTrue(view.tx().isOpen());
  }

  /** A rollback lets go of the mapped memory that the search is reading. */
  @Test
  public void aRollbackWaitsForASearch() throws InterruptedException {
    Thread rollback = new Thread(view.tx()::rollback);
    SubgraphStrategy midSearch =
        SubgraphStrategy.build()
            .vertices(
                __.filter(
                    unused -> {
                      if (rollback.getState() == Thread.State.NEW) {
                        rollback.start();
                      }
                      while (rollback.getState() == Thread.State.RUNNABLE) {
                        Thread.onSpinWait();
                      }
                      assertTrue(rollback.isAlive());
                      return false;
                    }))
            .create();
    assertFalse(g.withStrategies(midSearch).call("tendril.search.text", TEXT).hasNext());
    rollback.join();
    assertFalse(view.tx().isOpen());
  }
}
