package io.tendrilgraph.store.maintenance;

import static io.tendrilgraph.Waiting.waitUntil;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.bulk.NewElement;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.Loader;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

/** Only a failed sync of the log stops commits for good, and no commit waits for ever. */
public class BackgroundFailureTest {
  private static final String CAUSE = "Too many open files";
  private static final IndexDefinition INDEX =
      IndexDefinition.equality(ElementKind.VERTEX, "vertex", "n");

  @Rule public final GraphRule rule = new GraphRule();
  @Rule public final Timeout hangGuard = Timeout.seconds(120);

  private final CountDownLatch released = new CountDownLatch(1);
  private volatile WatchedDisk.Watcher watcher = operation -> {};
  private TestGraph graph;

  @After
  public void release() {
    released.countDown();
    heal();
  }

  private void open(Object... settings) {
    graph =
        rule.open(
            folder -> new WatchedDisk(folder, operation -> watcher.before(operation)), settings);
  }

  private void failEach(String prefix) {
    watcher =
        operation -> {
          if (operation.startsWith(prefix)) {
            throw new IOException(CAUSE);
          }
        };
  }

  /** Returns once background work has begun to sync a segment, where it waits for the release. */
  private void stallSegmentOf(Runnable trigger) {
    AtomicBoolean stalled = new AtomicBoolean();
    watcher =
        operation -> {
          if (operation.startsWith("sync segment")) {
            stalled.set(true);
            waitUntil(() -> released.getCount() == 0);
          }
        };
    trigger.run();
    waitUntil(stalled::get);
  }

  private void heal() {
    watcher = operation -> {};
  }

  private void add(int vertices) {
    for (int i = 0; i < vertices; i++) {
      graph.addVertex("n", i);
    }
    graph.tx().commit();
  }

  private long count() {
    long count = IteratorUtils.count(graph.vertices());
    graph.tx().rollback();
    return count;
  }

  private void assertRefused(Runnable commit, String reason) {
    String message = assertThrows(StoreException.class, commit::run).getMessage();
    assertTrue(message, message.contains(reason) && message.contains(CAUSE));
    assertEquals(Optional.of(message), graph.writeFailure());
  }

  @Test
  public void aCheckpointIsTriedAgainAfterAnyFailure() throws IOException {
    open();
    List<WatchedDisk.Watcher> failures =
        List.of(
            operation -> {
              throw new OutOfMemoryError();
            },
            operation -> {
              throw new IllegalStateException();
            });
    for (WatchedDisk.Watcher failure : failures) {
      for (String failing : List.of("write scratch", "sync segment", "rename manifest")) {
        add(1);
        long checkpoints = graph.statistics().checkpoints();
        watcher =
            operation -> {
              if (operation.startsWith(failing)) {
                failure.before(operation);
              }
            };
        assertThrows(StoreException.class, graph::checkpoint);
        add(1);
        assertEquals(Optional.empty(), graph.writeFailure());
        heal();
        waitUntil(() -> graph.statistics().checkpoints() > checkpoints);
        graph.compact();
      }
    }
    assertEquals(1, rule.files("segment").size());
    assertEquals(List.of(), rule.files("scratch"));
    open();
    assertEquals(12, count());
  }

  @Test
  public void fullBuffersRefuseAllButRemovalsUntilACheckpointSucceeds() {
    open(GraphSettings.BUFFER_BYTES, 10_000);
    failEach("write scratch");
    add(100);
    waitUntil(() -> graph.statistics().bufferedRows() == 100);
    assertRefused(() -> add(100), "until a checkpoint succeeds");
    graph.traversal().V().limit(99).drop().iterate();
    graph.tx().commit();
    heal();
    waitUntil(() -> graph.writeFailure().isEmpty());
    add(100);
    graph.abandon();
    open();
    assertEquals(101, count());
  }

  @Test
  public void aFailedMergeOrIndexBuildIsTriedAgain() {
    open();
    add(100);
    graph.checkpoint();
    failEach("sync segment");
    graph.createIndex(INDEX);
    graph.tx().commit();
    add(1);
    assertEquals(0, graph.statistics().compactions());
    assertEquals(1, graph.lookUp(ElementKind.VERTEX, "vertex", "n", 7).size());
    graph.tx().rollback();
    heal();
    waitUntil(() -> graph.statistics().compactions() == 1);
  }

  @Test
  public void aFailedAppendLosesOnlyItsOwnCommit() {
    open();
    add(1);
    // The second write is in the middle of a large record.
    AtomicInteger writes = new AtomicInteger();
    watcher =
        operation -> {
          if (writes.incrementAndGet() > 2) {
            throw new IOException(CAUSE);
          }
        };
    assertRefused(() -> add(20_000), "until its log can be written");
    heal();
    waitUntil(() -> graph.writeFailure().isEmpty());
    add(2);
    graph.abandon();
    open();
    assertEquals(3, count());
  }

  @Test
  public void aFailedSyncOfTheLogStopsCommitsUntilReopening() {
    open();
    add(1);
    failEach("sync log");
    assertRefused(() -> add(2), "until it is reopened");
    heal();
    assertRefused(() -> add(4), "until it is reopened");
    assertEquals(1, count());
    open();
    assertEquals(3, count());
  }

  @Test
  public void commitsWaitUntilAnImportInDoubtIsUndone() throws IOException {
    open();
    AtomicBoolean renamed = new AtomicBoolean();
    watcher =
        operation -> {
          if (renamed.getAndSet(renamed.get() || operation.startsWith("rename"))
              && !operation.contains(" log")) {
            throw new IOException(CAUSE);
          }
        };
    try (Loader loader = graph.load(new LoadLimits(0, 700))) {
      loader.load().add(NewElement.vertex(0, Loader.id("a"), loader.label("v"), Prop.none()));
      assertThrows(StoreException.class, () -> loader.load().commit(done -> {}));
    }
    assertRefused(() -> add(1), "until its manifest can be written");
    heal();
    waitUntil(() -> graph.writeFailure().isEmpty());
    add(2);
    assertEquals(List.of(), rule.files("segment"));
    graph.abandon();
    open();
    assertEquals(2, count());
  }

  @Test
  public void closingWithoutACheckpointSyncsTheLog() {
    open(GraphSettings.SYNC, false);
    add(3);
    AtomicInteger syncs = new AtomicInteger();
    watcher =
        operation -> {
          syncs.addAndGet(operation.equals("sync log-00000001") ? 1 : 0);
          if (operation.startsWith("write manifest")) {
            throw new IOException(CAUSE);
          }
        };
    graph.close();
    assertEquals(1, syncs.get());
    heal();
    open();
    assertEquals(3, count());
  }

  /** Interrupts work once it waits. Returns whether its thread was left interrupted. */
  private static boolean interruptWaiting(Runnable work) throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              work.run();
              return Thread.interrupted();
            });
    Thread thread = new Thread(task);
    thread.start();
    waitUntil(() -> thread.getState() == Thread.State.WAITING || task.isDone());
    assertFalse(task.isDone());
    thread.interrupt();
    return task.get();
  }

  @Test
  public void anInterruptRollsBackACommitThatWaitsForACheckpoint() throws Exception {
    open(GraphSettings.BUFFER_BYTES, 10_000);
    stallSegmentOf(() -> add(100));
    assertTrue(
        interruptWaiting(
            () -> {
              StoreException failure = assertThrows(StoreException.class, () -> add(100));
              assertTrue(failure.getCause() instanceof InterruptedException);
              assertFalse(graph.tx().isOpen());
            }));
    assertEquals(Optional.empty(), graph.writeFailure());
    released.countDown();
    graph.abandon();
    open();
    assertEquals(100, count());
  }

  @Test
  public void anInterruptEndsTheWaitForAnIndexButNotItsCommit() throws Exception {
    open();
    add(100);
    graph.checkpoint();
    watcher = operation -> waitUntil(() -> operation.contains(" log") || released.getCount() == 0);
    assertTrue(
        interruptWaiting(
            () -> {
              graph.createIndex(INDEX);
              graph.tx().commit();
            }));
    assertEquals(List.of(INDEX), graph.indexes());
    graph.tx().rollback();
    released.countDown();
    waitUntil(() -> graph.statistics().compactions() == 1);
  }
}
