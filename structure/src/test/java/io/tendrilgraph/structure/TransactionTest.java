package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.TemporaryException;
import org.apache.tinkerpop.gremlin.structure.util.TransactionException;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class TransactionTest {
  @Rule public final GraphRule rule = new GraphRule();

  private TestGraph graph;
  private GraphTraversalSource g;

  @Before
  public void fill() {
    graph = rule.open();
    g = graph.traversal();
    graph.addVertex(T.id, "a", "n", 0).addEdge("to", graph.addVertex(T.id, "b", "n", 0), T.id, "e");
    graph.addVertex(T.id, "c");
    graph.tx().commit();
  }

  private static Vertex vertex(Graph graph, String id) {
    return graph.vertices(id).next();
  }

  @Test
  public void keepsItsSnapshotThroughCommitsAndMerges() throws IOException {
    graph.checkpoint();
    assertEquals(3, IteratorUtils.count(graph.vertices()));
    graph.concurrently(other -> vertex(other, "a").remove());
    graph.compact();
    assertEquals(List.of("b"), g.V("a").out().id().toList());
    assertEquals(2, rule.files("segment").size());

    graph.tx().rollback();
    assertEquals(1, rule.files("segment").size());
    assertEquals(List.of("b", "c"), g.V().id().toList());
  }

  @Test
  public void theSecondOfTwoClashingCommitsFails() {
    Consumer<Graph> update = on -> vertex(on, "c").property("n", 1);
    Consumer<Graph> remove = on -> vertex(on, "c").remove();
    Consumer<Graph> link = on -> vertex(on, "a").addEdge("to", vertex(on, "c"));
    Consumer<Graph> addVertex = on -> on.addVertex(T.id, 7);
    Consumer<Graph> addEdge = on -> vertex(on, "a").addEdge("to", vertex(on, "b"), T.id, "f");
    Consumer<Graph> variable = on -> on.variables().set("v", 1);
    List<List<Consumer<Graph>>> clashes =
        List.of(
            List.of(update, update),
            List.of(update, remove),
            List.of(remove, update),
            List.of(link, remove),
            List.of(remove, link),
            List.of(addVertex, addVertex),
            List.of(addEdge, addEdge),
            List.of(variable, variable),
            List.of(on -> on.edges("e").next().property("w", 1), on -> vertex(on, "b").remove()));
    for (List<Consumer<Graph>> clash : clashes) {
      clash.get(0).accept(graph);
      graph.addVertex(T.id, "lost");
      graph.concurrently(clash.get(1));
      // Revisions must mean the same in a segment as in the buffer.
      graph.checkpoint();
      assertTrue(
          assertThrows(TransactionException.class, graph.tx()::commit)
              instanceof TemporaryException);
      assertFalse(graph.tx().isOpen());
      assertFalse(graph.vertices("lost").hasNext());
      g.V("c").drop().iterate();
      graph.addVertex(T.id, "c");
      graph.tx().commit();
    }
    assertEquals(clashes.size(), graph.statistics().conflicts());
  }

  @Test
  public void addingEdgesToOneVertexIsNoConflict() {
    vertex(graph, "a").addEdge("to", vertex(graph, "c"), T.id, "early");
    graph.concurrently(
        other ->
            vertex(other, "a")
                .addEdge("to", vertex(other, "c"), T.id, "late")
                .outVertex()
                .property("n", 5));
    graph.checkpoint();
    graph.tx().commit();
    assertEquals(List.of("e", "early", "late"), g.V("a").outE().id().toList());
    assertEquals(List.of(5), g.V("a").values("n").toList());
  }

  @Test
  public void concurrentTransfersLoseNothing() throws Exception {
    graph = rule.open(GraphSettings.BUFFER_BYTES, 8000);
    Callable<Object> worker =
        () -> {
          for (int done = 0; done < 60; ) {
            int a = vertex(graph, "a").value("n");
            assertEquals(-a, (int) vertex(graph, "b").value("n"));
            vertex(graph, "a").property("n", a + 1);
            vertex(graph, "b").property("n", -a - 1).element().addEdge("paid", vertex(graph, "c"));
            try {
              graph.tx().commit();
              done++;
            } catch (ConflictException retry) {
              assertFalse(graph.tx().isOpen());
            }
          }
          return null;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    for (Future<Object> result : pool.invokeAll(Collections.nCopies(4, worker))) {
      result.get();
    }
    pool.shutdown();
    assertTrue(graph.statistics().checkpoints() > 0);
    graph.abandon();
    graph = rule.open();
    assertEquals(240, (int) vertex(graph, "a").value("n"));
    assertEquals(240, IteratorUtils.count(vertex(graph, "c").edges(Direction.IN)));
  }

  @Test
  public void tellsListenersTheOutcome() {
    List<Transaction.Status> heard = new ArrayList<>();
    graph.tx().addTransactionListener(heard::add);
    graph.tx().commit();
    vertex(graph, "a").remove();
    graph.concurrently(other -> vertex(other, "a").remove());
    assertThrows(ConflictException.class, graph.tx()::commit);
    assertEquals(List.of(Transaction.Status.COMMIT, Transaction.Status.ROLLBACK), heard);
  }

  @Test
  public void followsItsBehaviours() {
    graph
        .tx()
        .onReadWrite(Transaction.READ_WRITE_BEHAVIOR.MANUAL)
        .onClose(Transaction.CLOSE_BEHAVIOR.COMMIT);
    assertThrows(IllegalStateException.class, graph::vertices);
    graph.tx().open();
    graph.addVertex(T.id, "d");
    assertTrue(rule.open().vertices("d").hasNext());
  }

  @Test
  public void threadsShareAThreadedTransactionOnce() {
    Graph shared = graph.tx().createThreadedTx();
    IntStream.range(0, 2000)
        .parallel()
        .forEach(i -> vertex(shared, "c").addEdge("to", shared.addVertex()));
    assertEquals(0, (long) g.V("c").out().count().next());
    shared.tx().commit();
    assertThrows(IllegalStateException.class, shared::addVertex);
    graph.tx().rollback();
    assertEquals(2000, (long) g.V("c").out().dedup().count().next());
  }

  @Test
  public void anInterruptHarmsNothing() {
    Thread.currentThread().interrupt();
    try {
      graph = rule.open();
      vertex(graph, "a").property("n", 1);
      graph.tx().commit();
      graph.compact();
      graph = rule.open();
      assertEquals(1, (int) vertex(graph, "a").value("n"));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test(timeout = 60_000)
  public void aDeadThreadsTransactionLetsGoOfItsSegments() throws Exception {
    graph.checkpoint();
    Thread reader = new Thread(() -> vertex(graph, "a"));
    reader.start();
    reader.join();
    graph.concurrently(Graph::addVertex);
    graph.compact();
    while (rule.files("segment").size() > 1) {
      System.gc();
      Thread.sleep(10);
    }
    assertEquals(4, IteratorUtils.count(graph.vertices()));
  }
}
