package io.tendrilgraph.store.transaction;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;

/**
 * Commits that wait together share a sync, and none returns before its own or waits for a later
 * one.
 */
public class SharedSyncTest {
  private static final int FOLLOWERS = 8;

  @Rule public final GraphRule rule = new GraphRule();

  private final AtomicBoolean holding = new AtomicBoolean();
  private final Semaphore syncsBegun = new Semaphore(0);
  private final Semaphore syncsAllowed = new Semaphore(0);
  private final Semaphore writes = new Semaphore(0);
  private final List<Thread> writers = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @After
  public void release() {
    holding.set(false);
    syncsAllowed.release(100);
    threads.shutdown();
  }

  @Test(timeout = 60_000)
  public void oneSyncServesAllWhoCameDuringTheLast() throws Exception {
    TestGraph graph = rule.open(folder -> new WatchedDisk(folder, this::watch));
    holding.set(true);
    CompletableFuture<Void> first = commit(graph);
    syncsBegun.acquire();
    writes.drainPermits();
    List<CompletableFuture<Void>> followers =
        Stream.generate(() -> commit(graph)).limit(FOLLOWERS).toList();
    writes.acquire(FOLLOWERS);
    awaitAppended();

    syncsAllowed.release();
    first.get();
    syncsBegun.acquire();
    assertTrue(followers.stream().noneMatch(CompletableFuture::isDone));
    assertEquals(Long.valueOf(1), graph.traversal().V().count().next());
    graph.tx().rollback();

    CompletableFuture<Void> late = commit(graph);
    syncsAllowed.release();
    followers.forEach(CompletableFuture::join);
    syncsBegun.acquire();
    assertFalse(late.isDone());
    assertEquals(Long.valueOf(1 + FOLLOWERS), graph.traversal().V().count().next());
  }

  /** A writer that has announced its write is done with it once it is parked. */
  private void awaitAppended() {
    while (writers.stream().anyMatch(writer -> writer.getState() != Thread.State.WAITING)) {
      Thread.onSpinWait();
    }
  }

  private CompletableFuture<Void> commit(TestGraph graph) {
    return CompletableFuture.runAsync(
        () -> {
          writers.add(Thread.currentThread());
          graph.addVertex();
          graph.tx().commit();
        },
        threads);
  }

  private void watch(String operation) {
    if (holding.get() && operation.startsWith("write log")) {
      writes.release();
    } else if (holding.get() && operation.startsWith("sync log")) {
      syncsBegun.release();
      syncsAllowed.acquireUninterruptibly();
    }
  }
}
