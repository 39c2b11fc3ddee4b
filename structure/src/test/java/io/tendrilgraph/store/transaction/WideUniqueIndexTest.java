package io.tendrilgraph.store.transaction;

import static io.tendrilgraph.store.read.ElementKind.VERTEX;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;

/** A unique index on two keys of all labels. */
public class WideUniqueIndexTest {
  private static final IndexDefinition PAIRS =
      new IndexDefinition(
          VERTEX, null, List.of("b", "a"), IndexKind.EQUALITY, true, SearchOptions.NONE);

  /** Two rows' values under each key, and whether they clash. */
  private record Case(List<?> a, List<?> b, List<?> otherA, List<?> otherB, boolean clashes) {}

  private static final List<Case> CASES =
      List.of(
          new Case(List.of(1), List.of("x"), List.of(1.0), List.of("x"), true),
          new Case(List.of(1), List.of(2), List.of(2), List.of(1), false),
          new Case(List.of(1), List.of("x"), List.of(1), List.of("y"), false),
          new Case(List.of(1), List.of(), List.of(1), List.of(), false),
          new Case(List.of(1), List.of(Double.NaN), List.of(1), List.of(Double.NaN), false),
          new Case(List.of(1, 2), List.of(3, 4), List.of(2), List.of(3), true),
          new Case(
              List.of(16_777_217),
              List.of(16_777_216f),
              List.of(16_777_216f),
              List.of(16_777_217),
              true),
          new Case(upTo(30), upTo(30), List.of(7), List.of(9), true),
          new Case(List.of(7), List.of(9), upTo(30), upTo(30), true),
          new Case(List.of(7), List.of(9), upTo(300), upTo(300), true),
          new Case(upTo(30), upTo(30), upTo(300), upTo(300), true),
          new Case(upTo(300), upTo(300), List.of(7), List.of(-1), false));

  @Rule public final GraphRule graphs = new GraphRule();

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @Test
  public void isCheckedAtEachCommitAndWhenItIsCreated() {
    TestGraph graph = graphs.open();
    for (Case each : CASES) {
      for (String when : List.of("buffered", "sealed", "created")) {
        if (!when.equals("created")) {
          graph.createIndex(PAIRS);
        }
        add(graph, "one", each.a(), each.b());
        graph.tx().commit();
        if (when.equals("sealed")) {
          graph.checkpoint();
        }
        add(graph, "another", each.otherA(), each.otherB());
        graph.createIndex(PAIRS);
        assertEquals(when + " " + each, each.clashes(), clashes(graph));
        graph.vertices().forEachRemaining(Vertex::remove);
        graph.dropIndex(PAIRS);
        graph.tx().commit();
      }
    }
  }

  private static void add(TestGraph graph, String label, List<?> a, List<?> b) {
    Vertex vertex = graph.addVertex(label);
    a.forEach(value -> vertex.property(VertexProperty.Cardinality.list, "a", value));
    b.forEach(value -> vertex.property(VertexProperty.Cardinality.list, "b", value));
  }

  private static boolean clashes(TestGraph graph) {
    try {
      graph.tx().commit();
      return false;
    } catch (UniqueViolationException expected) {
      return true;
    }
  }

  @Test
  public void outlivesAKillAndMakesRivalsConflict() {
    TestGraph first = graphs.open();
    first.createIndex(PAIRS);
    first.addVertex("a", 1, "b", "x");
    first.tx().commit();
    first.abandon();
    TestGraph graph = graphs.open();
    assertEquals(List.of(PAIRS), graph.indexes());
    graph.addVertex(T.label, "later", "a", 1, "b", "x");
    String message =
        assertThrows(UniqueViolationException.class, () -> graph.tx().commit()).getMessage();
    assertTrue(
        message, message.contains("vertex of any label, properties 'a', 'b' would have '[1, x]'"));
    graph.addVertex("a", 2, "b", "x");
    graph.concurrently(other -> other.addVertex(T.label, "rival", "a", 2, "b", "x"));
    assertThrows(ConflictException.class, () -> graph.tx().commit());
  }

  @Test
  public void theManifestIsRewrittenBeforeItIsLoggedWhereverTheDiskDies() {
    Thread committer = Thread.currentThread();
    for (int failAt = 0; ; failAt++) {
      List<String> operations = new ArrayList<>();
      AtomicInteger allowed = new AtomicInteger(Integer.MAX_VALUE);
      TestGraph graph =
          graphs.open(
              folder ->
                  new WatchedDisk(
                      folder,
                      operation -> {
                        if (committer.equals(Thread.currentThread())) {
                          operations.add(operation.replaceFirst("-.*", ""));
                          if (allowed.decrementAndGet() < 0) {
                            throw new IOException("The disk has died");
                          }
                        }
                      }));
      graph.addVertex("a", failAt, "b", 1);
      graph.tx().commit();
      operations.clear();
      allowed.set(failAt);
      graph.createIndex(PAIRS);
      boolean committed = commits(graph);
      int logged = operations.indexOf("write log");
      assertTrue(
          operations.toString(),
          logged < 0 ? !committed : operations.subList(0, logged).contains("rename manifest.next"));
      allowed.set(Integer.MAX_VALUE);
      graph.abandon();
      TestGraph reopened = graphs.open();
      assertEquals(failAt + 1, IteratorUtils.count(reopened.vertices()));
      if (committed) {
        assertEquals(List.of(PAIRS), reopened.indexes());
        return;
      }
      reopened.dropIndex(PAIRS);
      reopened.tx().commit();
    }
  }

  private static boolean commits(TestGraph graph) {
    try {
      graph.tx().commit();
      return true;
    } catch (StoreException refused) {
      return false;
    }
  }
}
