package io.tendrilgraph.store.maintenance;

import static io.tendrilgraph.Waiting.waitUntil;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.TestGraph;
import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

/** A store on a small disk, whose free space is its capacity less the folder's files. */
public class DiskSpaceTest {
  private static final long CAPACITY = 24 << 20;
  private static final int BATCH = 100;

  @Rule public final GraphRule rule = new GraphRule();
  @Rule public final Timeout hangGuard = Timeout.seconds(120);

  private final AtomicLong leastFree = new AtomicLong(CAPACITY);
  private volatile long takenByOthers;
  private TestGraph graph;
  private long vertices;

  @After
  public void theDiskWasNeverFull() {
    assertTrue("Free: " + leastFree, leastFree.get() > 0);
  }

  private long free() {
    File[] files = rule.folder().toFile().listFiles();
    return CAPACITY - takenByOthers - Arrays.stream(files).mapToLong(File::length).sum();
  }

  private void open(int bufferBytes) {
    graph =
        rule.open(
            folder ->
                new WatchedDisk(folder, operation -> leastFree.accumulateAndGet(free(), Math::min))
                    .withSpace(CAPACITY, this::free),
            GraphSettings.BUFFER_BYTES,
            bufferBytes,
            GraphSettings.SYNC,
            false);
  }

  private void addBatch() {
    for (int i = 0; i < BATCH; i++) {
      graph.addVertex("text", vertices + i + "x".repeat(900));
    }
    graph.tx().commit();
    vertices += BATCH;
  }

  private void fill() {
    StoreException refusal =
        assertThrows(
            StoreException.class,
            () -> {
              while (true) {
                addBatch();
              }
            });
    assertTrue(refusal.getMessage(), refusal.getMessage().startsWith("No space left"));
    assertTrue("Free: " + free(), free() < CAPACITY / 5);
  }

  private void remove(LongPredicate ids) {
    for (Vertex vertex : IteratorUtils.list(graph.vertices())) {
      if (ids.test((Long) vertex.id())) {
        vertex.remove();
        vertices--;
      }
    }
    graph.tx().commit();
  }

  private void assertRemovingGivesSpaceBack(LongPredicate ids) {
    long before = free();
    remove(ids);
    assertTrue("Free: " + free(), free() > before + CAPACITY / 5);
    waitUntil(() -> graph.writeFailure().isEmpty());
    for (int i = 0; i < 30; i++) {
      addBatch();
    }
    graph.abandon();
    open(1 << 20);
    assertEquals(vertices, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void removingTheOldestRowsFromAFullDiskGivesSpaceBack() {
    open(1 << 20);
    fill();
    assertTrue(graph.writeFailure().orElseThrow().startsWith("No space left"));
    long half = vertices / 2;
    assertRemovingGivesSpaceBack(id -> id < half);
  }

  @Test
  public void removingScatteredRowsAfterReopeningGivesSpaceBack() {
    open(1 << 20);
    fill();
    open(1 << 20);
    assertRemovingGivesSpaceBack(id -> id % 4 != 0);
  }

  @Test
  public void removingGivesSpaceBackWhenNoCheckpointFits() {
    open(32 << 20);
    for (int i = 0; i < 70; i++) {
      addBatch();
      if (i == 49) {
        graph.checkpoint();
      }
    }
    takenByOthers = free() - (200 << 10) - (1 << 18);
    assertThrows(StoreException.class, graph::checkpoint);
    remove(id -> id < 50 * BATCH);
    waitUntil(() -> graph.statistics().bufferedRows() == 0);
    assertEquals(20 * BATCH, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void workThatDoesNotFitWaitsForSpaceWhileCommitsGoOn() {
    open(1 << 20);
    for (int i = 0; i < 50; i++) {
      addBatch();
    }
    graph.compact();
    addBatch();
    takenByOthers = free() - CAPACITY / 3;
    String message = assertThrows(StoreException.class, graph::compact).getMessage();
    assertTrue(message, message.contains("No space left on the disk for a merge"));
    graph.createIndex(IndexDefinition.equality(ElementKind.VERTEX, "vertex", "text"));
    graph.tx().commit();
    addBatch();
    assertEquals(Optional.empty(), graph.writeFailure());
    long compactions = graph.statistics().compactions();
    takenByOthers = 0;
    waitUntil(() -> graph.statistics().compactions() > compactions);
  }
}
