package io.tendrilgraph.store;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

public class MaintenanceTest {
  @Rule public final GraphRule rule = new GraphRule();
  @Rule public final Timeout hangGuard = Timeout.seconds(120);

  private TestGraph graph;

  private void add(int vertices) {
    for (int i = 0; i < vertices; i++) {
      graph.addVertex("n", i);
    }
    graph.tx().commit();
  }

  private void seal(int vertices) {
    add(vertices);
    graph.checkpoint();
  }

  private long count() {
    long count = IteratorUtils.count(graph.vertices());
    graph.tx().rollback();
    return count;
  }

  private static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  public void tidiesUpOnceWritesStop() {
    graph = rule.open();
    seal(8000);
    add(1000);
    graph.abandon();
    graph = rule.open(GraphSettings.IDLE_MILLIS, 10);
    waitUntil(() -> graph.statistics().compactions() == 1);
    assertEquals(1, graph.statistics().segments());
    assertEquals(0, graph.statistics().bufferedRows());
    assertEquals(9000, count());
  }

  @Test
  public void aSmallChangeLeavesALargeSegmentAlone() throws IOException {
    graph = rule.open();
    seal(20_000);
    Path large = rule.files("segment").get(0);
    for (int i = 0; i < 16; i++) {
      seal(1);
    }
    graph = rule.open();
    assertTrue(Files.exists(large));
    assertTrue(graph.statistics().segments() <= 6);
  }

  @Test
  public void spaceComesBackAfterDeletes() throws IOException {
    graph = rule.open();
    for (int i = 0; i < 100; i++) {
      graph.addVertex("text", i + "x".repeat(10_000));
    }
    graph.tx().commit();
    graph.checkpoint();
    graph.traversal().V().limit(90).drop().iterate();
    graph.tx().commit();
    graph = rule.open();
    assertTrue(graph.statistics().segmentBytes() < 110_000);
    graph.traversal().V().drop().iterate();
    graph.tx().commit();
    graph.close();
    assertEquals(List.of(), rule.files("segment"));
  }

  @Test
  public void writersWaitWhileBothBuffersAreFull() throws InterruptedException {
    AtomicBoolean stalled = new AtomicBoolean();
    AtomicBoolean released = new AtomicBoolean();
    graph =
        rule.open(
            folder ->
                new WatchedDisk(
                    folder,
                    operation -> {
                      if (operation.startsWith("sync segment")) {
                        stalled.set(true);
                        waitUntil(released::get);
                      }
                    }),
            GraphSettings.BUFFER_BYTES,
            10_000);
    add(100);
    waitUntil(stalled::get);
    add(100);
    Thread writer = new Thread(() -> add(1));
    writer.start();
    waitUntil(() -> writer.getState() == Thread.State.WAITING || !writer.isAlive());
    long whileStalled = count();
    released.set(true);
    writer.join();
    assertEquals(200, whileStalled);
    assertEquals(201, count());
  }

  @Test
  public void syncsEachCommitUnlessToldNotTo() {
    for (boolean sync : List.of(true, false)) {
      AtomicInteger syncs = new AtomicInteger();
      graph =
          rule.open(
              folder ->
                  new WatchedDisk(
                      folder,
                      operation -> syncs.addAndGet(operation.startsWith("sync log") ? 1 : 0)),
              GraphSettings.SYNC,
              sync);
      syncs.set(0);
      add(1);
      add(0);
      add(1);
      assertEquals(sync ? 2 : 0, syncs.get());
    }
  }

  @Test
  public void aFailedWriteStopsWritesAndLosesNothing() {
    for (String failing :
        List.of("write log", "sync log", "write scratch", "sync segment", "rename manifest")) {
      AtomicBoolean armed = new AtomicBoolean();
      graph =
          rule.open(
              folder ->
                  new WatchedDisk(
                      folder,
                      operation -> {
                        if (operation.startsWith(failing) && armed.getAndSet(false)) {
                          throw new IOException("No space left on device");
                        }
                      }));
      add(1);
      armed.set(true);
      assertThrows(StoreException.class, () -> seal(2));
      long acknowledged = count();
      String message = assertThrows(StoreException.class, () -> add(1)).getMessage();
      assertTrue(message, message.contains("no more writes") && message.contains("No space left"));
      graph = rule.open();
      // A commit whose sync failed is there whole or not at all.
      assertEquals(acknowledged + (failing.equals("sync log") ? 2 : 0), count());
    }
  }
}
