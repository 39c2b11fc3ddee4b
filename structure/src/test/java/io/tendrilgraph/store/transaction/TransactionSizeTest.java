package io.tendrilgraph.store.transaction;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.TestGraph;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class TransactionSizeTest {
  private static final int LIMIT = 100_000;
  private static final String KILOBYTE = "x".repeat(1000);

  @Rule public final GraphRule rule = new GraphRule();

  private TestGraph graph;

  @Before
  public void open() {
    graph = rule.open(GraphSettings.MAX_TRANSACTION_BYTES, LIMIT);
  }

  private static void add(Graph target, int kilobytes) {
    for (int i = 0; i < kilobytes; i++) {
      target.addVertex("text", KILOBYTE);
    }
  }

  private void assertRefused(Runnable writes) {
    String message = assertThrows(TransactionTooLargeException.class, writes::run).getMessage();
    assertTrue(message, message.contains("gremlin.tendril.maxTransactionBytes (100000 bytes"));
  }

  @Test
  public void whoeverIgnoresTheErrorCannotCommitHalfOfTheWork() {
    assertRefused(() -> add(graph, 100));
    assertRefused(() -> add(graph, 1));
    assertRefused(graph.tx()::commit);
    add(graph, 50);
    graph.tx().commit();
    assertEquals(50, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void everyKindOfWriteCounts() {
    Vertex hub = graph.addVertex();
    for (int i = 0; i < 2000; i++) {
      hub.addEdge("loop", hub);
      if (i % 100 == 0) {
        add(graph, 10);
        graph.tx().commit();
      }
    }
    graph.tx().commit();
    List<Runnable> writes =
        List.of(
            hub::remove,
            () -> hub.property("text", KILOBYTE.repeat(100)),
            () -> hub.property("text", "\u8a9e".repeat(40_000)),
            () -> graph.vertices().forEachRemaining(vertex -> vertex.property("text", KILOBYTE)),
            () -> graph.variables().set("text", KILOBYTE.repeat(100)));
    for (Runnable write : writes) {
      assertRefused(write);
      graph.tx().rollback();
    }
    assertEquals(2000, IteratorUtils.count(graph.edges()));
  }

  @Test
  public void rewritingOneValueCountsOnce() {
    Vertex vertex = graph.addVertex();
    for (int i = 0; i < 1000; i++) {
      vertex.property("text", KILOBYTE + i);
      graph.variables().set("text", KILOBYTE + i);
    }
    graph.tx().commit();
    assertEquals(KILOBYTE + 999, vertex.value("text"));
  }

  @Test
  public void largeTransactionsShareABudgetThatSmallOnesIgnore() {
    Graph first = graph.tx().createThreadedTx();
    Graph second = graph.tx().createThreadedTx();
    add(first, 75);
    add(second, 75);
    assertRefused(() -> add(graph, 75));
    graph.tx().rollback();
    graph.concurrently(small -> small.addVertex());
    first.tx().commit();
    add(graph, 75);
    graph.tx().commit();
    second.tx().commit();
    assertEquals(226, IteratorUtils.count(graph.vertices()));
  }
}
