package io.tendrilgraph.store.maintenance;

import static io.tendrilgraph.Waiting.waitUntil;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.store.WatchedDisk;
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
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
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
  public void spaceComesBackAfterDeletingAFewLargeValues() {
    for (int length : List.of(1000, 400_000)) {
      graph = rule.open();
      for (int i = 0; i < 2_000_000 / length; i++) {
        graph.addVertex(T.label, "large", "text", i + "x".repeat(length));
      }
      add(20_000);
      graph.compact();
      long before = graph.statistics().segmentBytes();
      graph.traversal().V().hasLabel("large").drop().iterate();
      graph.tx().commit();
      graph = rule.open();
      assertTrue(graph.statistics().segmentBytes() < before - 2_000_000);
    }
  }

  @Test
  public void anIdleStoreFreesOneLargeValueWithoutBeingClosed() {
    graph = rule.open(GraphSettings.IDLE_MILLIS, 10);
    Vertex large = graph.addVertex("bytes", new byte[6 << 20]);
    seal(1000);
    large.property("bytes").remove();
    graph.tx().commit();
    waitUntil(() -> graph.statistics().segmentBytes() < 100_000);
    assertEquals(1001, count());
  }

  @Test
  public void aValueThatManyRowsShareIsNotDeadWhenOneOfThemGoes() {
    graph = rule.open();
    for (int i = 0; i < 2560; i++) {
      graph.addVertex("text", "x".repeat(1000));
    }
    seal(0);
    for (long id = 0; id < 2560; id += 256) {
      graph.vertices(id).next().remove();
    }
    graph.tx().commit();
    graph = rule.open();
    assertEquals(2, graph.statistics().segments());
  }

  @Test
  public void aSmallGraphIsMergedAfterEachCheckpointIfTimeAllows() {
    graph = rule.open(GraphSettings.IDLE_MILLIS, 3_600_000);
    seal(5000);
    LockSupport.parkNanos(100_000_000);
    seal(1);
    waitUntil(() -> graph.statistics().segments() == 1);
    assertEquals(5001, count());
  }

  @Test
  public void newSegmentsAreMergedWhileALongMergeRuns() {
    AtomicBoolean stalled = new AtomicBoolean();
    AtomicBoolean released = new AtomicBoolean();
    graph =
        rule.open(
            folder ->
                new WatchedDisk(
                    folder,
                    operation -> {
                      if (Thread.currentThread().getName().equals("tendril-compaction")) {
                        stalled.set(true);
                        waitUntil(released::get);
                      }
                    }));
    seal(100);
    seal(200);
    waitUntil(stalled::get);
    graph.vertices().next().remove();
    for (int i = 1; i <= 8; i++) {
      seal(100 * i);
    }
    waitUntil(() -> graph.statistics().segments() <= 5);
    released.set(true);
    graph = rule.open();
    assertEquals(3899, count());
  }

  @Test
  public void aCommitThatWouldOverfillTheSecondBufferWaits() throws InterruptedException {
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
    add(10);
    Thread writer = new Thread(() -> add(100));
    writer.start();
    waitUntil(() -> writer.getState() == Thread.State.WAITING || !writer.isAlive());
    long whileStalled = count();
    released.set(true);
    writer.join();
    assertEquals(110, whileStalled);
    assertEquals(210, count());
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
}
