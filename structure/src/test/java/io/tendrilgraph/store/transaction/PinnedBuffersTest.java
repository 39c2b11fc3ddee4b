package io.tendrilgraph.store.transaction;

import static io.tendrilgraph.Waiting.waitUntil;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

/** Open transactions may hold two values of the size used here, and no more. */
public class PinnedBuffersTest {
  private static final int VALUE_CHARS = 100_000;
  private static final int ROUNDS = 6;

  @Rule public final GraphRule rule = new GraphRule();
  @Rule public final Timeout hangGuard = Timeout.seconds(120);

  private final List<WeakReference<String>> values = new ArrayList<>();
  private final List<Graph> readers = new ArrayList<>();

  private volatile long free = 1 << 30;

  private TestGraph graph;

  @Before
  public void open() {
    graph =
        rule.open(
            folder -> new WatchedDisk(folder, operation -> {}).withSpace(40 << 20, () -> free),
            GraphSettings.BUFFER_BYTES,
            120_000,
            GraphSettings.MAX_TRANSACTION_BYTES,
            250_000);
  }

  /** Commits a large value, leaves a reader open on it, and seals it. */
  private void round() {
    String value = values.size() + "x".repeat(VALUE_CHARS);
    graph.concurrently(g -> g.addVertex(T.id, "v" + values.size(), "text", value));
    values.add(new WeakReference<>(value));
    readers.add(graph.tx().createThreadedTx());
    graph.checkpoint();
  }

  private void rounds() {
    for (int i = 0; i < ROUNDS; i++) {
      round();
    }
  }

  private void assertOnHeapAtMost(int count) {
    waitUntil(
        () -> {
          System.gc();
          return values.stream().filter(value -> !value.refersTo(null)).count() <= count;
        });
  }

  @Test
  public void oldReadersGoOnFromTheDisk() throws IOException {
    rounds();
    assertOnHeapAtMost(2);
    graph.compact();
    assertEquals(1, graph.statistics().segments());
    for (int i = 0; i < ROUNDS; i++) {
      assertEquals(i + 1, IteratorUtils.count(readers.get(i).vertices()));
      assertEquals(
          i + "x".repeat(VALUE_CHARS), readers.get(i).vertices("v" + i).next().value("text"));
      readers.get(i).tx().rollback();
    }
    assertEquals(1, rule.files("segment").size());
  }

  @Test
  public void aMovedTransactionKeepsItsWritesAndItsConflicts() {
    graph.concurrently(g -> List.of("mine", "shared").forEach(id -> g.addVertex(T.id, id)));
    String pinned = "y".repeat(1000);
    graph.concurrently(g -> g.addVertex(T.id, "pinned", "text", pinned));
    Graph loser = graph.tx().createThreadedTx();
    loser.vertices("shared").next().property("by", "loser");
    graph.vertices("mine").next().addEdge("to", graph.addVertex(T.id, "new"));
    graph.addVertex().remove();
    try (ForkedReader fork = graph.reader().fork()) {
      graph.concurrently(g -> g.vertices("shared").next().property("by", "winner"));
      rounds();
      // A value that is read from a segment is a copy.
      assertNotSame(pinned, graph.vertices("pinned").next().<String>value("text"));
      graph.addVertex(T.id, "later");
      assertEquals(5, IteratorUtils.count(graph.vertices()));
      assertTrue(fork.find(ElementKind.VERTEX, "new") != GraphReader.NONE);
      assertEquals(GraphReader.NONE, fork.find(ElementKind.VERTEX, "later"));
    }
    graph.tx().commit();
    assertThrows(ConflictException.class, loser.tx()::commit);
    assertEquals(List.of("new"), graph.traversal().V("mine").out().id().toList());
    assertEquals(5 + ROUNDS, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void withNoSpaceForThatTheOldestIdleReadersFailUntilRollback() {
    // Enough for commits and checkpoints, but for nothing optional.
    free = (40 << 20) / 16 + 550_000;
    graph.concurrently(g -> g.addVertex(T.id, "first"));
    graph.addVertex(T.id, "lost");
    rounds();
    assertOnHeapAtMost(3);
    for (int i = 0; i < 2; i++) {
      String message =
          assertThrows(TransactionTooLargeException.class, graph::addVertex).getMessage();
      assertTrue(message, message.contains("old snapshots"));
      assertThrows(TransactionTooLargeException.class, () -> graph.vertices("first"));
      assertThrows(TransactionTooLargeException.class, () -> readers.get(0).vertices());
    }
    assertThrows(TransactionTooLargeException.class, readers.get(0).tx()::commit);
    assertEquals(ROUNDS + 1, IteratorUtils.count(readers.get(ROUNDS - 1).vertices()));
    graph.tx().rollback();
    assertEquals(ROUNDS + 1, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void anEndedTransactionHoldsNothing() {
    round();
    readers.get(0).tx().rollback();
    assertOnHeapAtMost(0);
  }
}
