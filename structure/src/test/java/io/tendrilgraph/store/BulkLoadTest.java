package io.tendrilgraph.store;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.bulk.LoadCounts;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.bulk.NewElement;
import io.tendrilgraph.store.bulk.RejectedElementException;
import io.tendrilgraph.store.bulk.RejectedElementException.Reason;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.Loader;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;

public class BulkLoadTest {
  /** Nothing on the heap and short runs, so that small graphs take the paths of large ones. */
  private static final LoadLimits TIGHT = new LoadLimits(0, 700);

  private static final IndexDefinition NAMES =
      IndexDefinition.equality(ElementKind.VERTEX, "v", "name");

  @Rule public final GraphRule graphs = new GraphRule();

  private static void vertex(Loader loader, long origin, Object id, String key, Object value) {
    Prop[] props = {loader.vertexProperty(null, key, value, Prop.none())};
    loader.load().add(NewElement.vertex(origin, Loader.id(id), loader.label("v"), props));
  }

  private static NewElement edge(Loader loader, Object id, String label, Object out, Object in) {
    return NewElement.edge(
        7,
        id,
        loader.label(label),
        loader.set(Prop.none(), "w", label.length()),
        out,
        in,
        NewElement.MUST_EXIST);
  }

  private static LoadCounts load(TestGraph graph, Consumer<Loader> work) {
    graph.tx().rollback();
    try (Loader loader = graph.load(TIGHT)) {
      work.accept(loader);
      return loader.load().commit(done -> {});
    }
  }

  /** All that can be read, in the order in which it comes. */
  private static List<String> describe(Graph graph) {
    List<String> lines = new ArrayList<>();
    graph
        .vertices()
        .forEachRemaining(
            vertex -> {
              assertEquals(vertex, graph.vertices(vertex.id()).next());
              lines.add(vertex + " " + IteratorUtils.list(vertex.properties()));
              vertex
                  .edges(Direction.BOTH)
                  .forEachRemaining(
                      edge -> lines.add(edge + " " + IteratorUtils.list(edge.properties())));
              lines.add(IteratorUtils.list(vertex.vertices(Direction.BOTH, "bb")).toString());
            });
    graph.edges().forEachRemaining(edge -> lines.add(graph.edges(edge.id()).next().toString()));
    graph.tx().rollback();
    return lines;
  }

  private static Object anyId(Random random, int number) {
    return switch (number < 300 ? 0 : random.nextInt(5)) {
      case 0 -> (long) number;
      case 1 -> -7L * number;
      case 2 -> new UUID(number, random.nextLong());
      case 3 -> "é\u4e16".repeat(random.nextInt(9)) + "-" + number;
      default -> "v" + number;
    };
  }

  @Test
  public void givesTheGraphThatTransactionsWould() {
    Random random = Seeds.random("BulkLoadTest");
    List<Object> ids = IntStream.range(0, 20_000).mapToObj(i -> anyId(random, i)).toList();
    List<Object[]> edges = new ArrayList<>();
    for (int i = 0; i < 15_000; i++) {
      // Vertex 3 becomes a supernode.
      Object out = ids.get(i % 3 == 0 ? 3 : random.nextInt(ids.size()));
      edges.add(
          new Object[] {
            i < 400 ? (Object) (3L * i + 1_000_000) : anyId(random, i),
            List.of("a", "bb", "ccc").get(random.nextInt(3)),
            out,
            ids.get(random.nextInt(2000))
          });
    }
    TestGraph graph = graphs.open();
    LoadCounts counts =
        load(
            graph,
            loader -> {
              edges.forEach(e -> loader.load().add(edge(loader, e[0], (String) e[1], e[2], e[3])));
              ids.forEach(id -> vertex(loader, 0, id, "name", id));
            });
    assertEquals(new LoadCounts(20_000, 0, 15_000), counts);
    assertEquals(
        List.of(1, 0L), List.of(graph.statistics().segments(), graph.statistics().bufferedRows()));
    try (TestGraph expected = TestGraph.open(graphs.folder().resolve("expected"))) {
      for (Object id : ids) {
        expected.addVertex(T.id, id, T.label, "v", "name", id);
      }
      for (Object[] e : edges) {
        expected
            .vertices(e[2])
            .next()
            .addEdge(
                (String) e[1],
                expected.vertices(e[3]).next(),
                T.id,
                e[0],
                "w",
                ((String) e[1]).length());
      }
      expected.tx().commit();
      assertEquals(describe(expected), describe(graphs.open()));
    }
  }

  @Test
  public void generatedIdsAvoidAllOthers() {
    TestGraph graph = graphs.open();
    Vertex stored = graph.addVertex(T.id, "s");
    stored.addEdge("a", stored, T.id, 40L);
    graph.tx().commit();
    load(
        graph,
        loader -> {
          for (int i = 0; i < 60; i++) {
            loader.load().add(edge(loader, null, "a", "s", "s"));
          }
          loader.load().add(edge(loader, 30L, "a", "s", "s"));
          loader.load().addEcho(edge(loader, 30L, "a", "s", "s"));
          loader.load().addEcho(edge(loader, 31L, "a", "s", "s"));
        });
    assertEquals(63, graph.traversal().E().id().toSet().size());
    assertEquals(63, (long) graph.traversal().V("s").inE().count().next());
  }

  private TestGraph withOneVertex(IndexDefinition index, Object value) {
    TestGraph graph = graphs.open();
    graph.createIndex(index);
    graph.addVertex(T.id, 1, T.label, "v", "name", value);
    graph.tx().commit();
    graph.checkpoint();
    return graph;
  }

  private void assertRejected(TestGraph graph, Reason reason, long origin, Consumer<Loader> work)
      throws IOException {
    List<Path> files = graphs.files("s");
    List<String> before = describe(graph);
    RejectedElementException e =
        assertThrows(RejectedElementException.class, () -> load(graph, work));
    assertEquals(e.getMessage(), List.of(reason, origin), List.of(e.reason(), e.origin()));
    assertEquals(files, graphs.files("s"));
    assertEquals(before, describe(graph));
  }

  @Test
  public void rejectsByOriginAndLeavesNothing() throws IOException {
    TestGraph graph = withOneVertex(NAMES.asUnique(), 5);
    assertRejected(graph, Reason.ID_STORED, 4, loader -> vertex(loader, 4, 1, "x", 1));
    assertRejected(
        graph,
        Reason.VERTEX_MISSING,
        7,
        loader -> loader.load().add(edge(loader, null, "a", 1L, 2L)));
    assertRejected(graph, Reason.RULE_BROKEN, 4, loader -> vertex(loader, 4, 2, "name", 5.0));
    assertRejected(
        graph,
        Reason.RULE_BROKEN,
        5,
        loader -> {
          vertex(loader, 4, 2, "name", "twin");
          vertex(loader, 5, 3, "name", "twin");
        });
    String longId = "x".repeat(9_000_000);
    assertRejected(
        graph,
        Reason.ID_REPEATED,
        20_001,
        loader -> {
          vertex(loader, 0, longId, "x", 1);
          IntStream.rangeClosed(1, 20_000).forEach(i -> vertex(loader, i, "v" + i, "x", 1));
          vertex(loader, 20_001, longId, "x", 1);
        });
  }

  @Test
  public void holdsVectorsToTheStoredDimension() throws IOException {
    TestGraph graph =
        withOneVertex(
            new IndexDefinition(ElementKind.VERTEX, "v", "name", IndexKind.VECTOR, false),
            List.of(1f, 2f));
    assertRejected(
        graph, Reason.RULE_BROKEN, 4, loader -> vertex(loader, 4, 2, "name", List.of(1f, 2f, 3f)));
    assertEquals(
        1, load(graph, loader -> vertex(loader, 4, 2, "name", List.of(2f, 1f))).vertices());
  }

  @Test
  public void isIndexedAndFollowedByCommits() {
    TestGraph graph = withOneVertex(NAMES.asUnique(), "old");
    Graph earlier = graph.tx().createThreadedTx();
    earlier.addVertex(T.id, 2);
    load(
        graph,
        loader -> IntStream.range(2, 9).forEach(id -> vertex(loader, 0, id, "name", "n" + id)));
    assertEquals(List.of(1L, 5L), graph.lookUp(ElementKind.VERTEX, "v", "name", "old", "n5"));
    assertThrows(ConflictException.class, () -> earlier.tx().commit());
    graph.addVertex(T.label, "v", "name", "n5");
    assertThrows(UniqueViolationException.class, () -> graph.tx().commit());
    graph.vertices(5).next().remove();
    graph.tx().commit();
    graph.abandon();
    assertEquals(7, IteratorUtils.count(graphs.open().vertices()));
  }

  @Test
  public void keepsAUniqueIndexOnSeveralKeysOfAllLabels() throws IOException {
    TestGraph graph = graphs.open();
    graph.createIndex(
        new IndexDefinition(
            ElementKind.VERTEX,
            null,
            List.of("a", "b"),
            IndexKind.EQUALITY,
            true,
            SearchOptions.NONE));
    graph.addVertex(T.id, 1, T.label, "stored", "a", 1, "b", 1);
    graph.tx().commit();
    load(graph, loader -> pair(loader, 2, 2));
    graph.compact();
    assertRejected(graph, Reason.RULE_BROKEN, 3, loader -> pair(loader, 3, 1));
    assertRejected(graph, Reason.RULE_BROKEN, 3, loader -> pair(loader, 3, 2));
  }

  private static void pair(Loader loader, int id, int b) {
    Prop[] props = {
      loader.vertexProperty(null, "a", 1, Prop.none()),
      loader.vertexProperty(null, "b", b, Prop.none())
    };
    loader.load().add(NewElement.vertex(id, Loader.id(id), loader.label("v" + id), props));
  }

  @Test
  public void losesToACommitInBetween() throws IOException {
    TestGraph graph = graphs.open();
    assertThrows(
        ConflictException.class,
        () ->
            load(
                graph,
                loader -> {
                  vertex(loader, 0, "loaded", "x", 1);
                  graph.concurrently(other -> other.addVertex(T.id, "committed"));
                }));
    assertEquals(List.of(), graphs.files("s"));
    assertEquals(List.of("committed"), graph.traversal().V().id().toList());
  }

  /** From the failure on, nothing can be written or deleted: the folder is as a crash leaves it. */
  @Test
  public void isAllOrNothingWhereverTheDiskDies() throws IOException {
    withOneVertex(NAMES.asUnique(), "old");
    AtomicInteger allowed = new AtomicInteger();
    for (int failAt = 0; ; failAt++) {
      allowed.set(Integer.MAX_VALUE);
      TestGraph graph =
          graphs.open(
              folder ->
                  new WatchedDisk(
                      folder,
                      operation -> {
                        if (allowed.decrementAndGet() < 0) {
                          throw new IOException("No space for " + operation);
                        }
                      }));
      allowed.set(failAt);
      StoreException failure =
          assertThrows(
              StoreException.class,
              () ->
                  load(
                      graph,
                      loader -> {
                        for (int i = 0; i < 800; i++) {
                          loader.load().add(edge(loader, null, "a", "v" + i, 1L));
                          vertex(loader, i, "v" + i, "name", i);
                        }
                      }));
      assertTrue(failure.getMessage(), failure.getMessage().contains("No space for"));
      TestGraph reopened = graphs.open();
      assertEquals(List.of(), graphs.files("scratch"));
      assertEquals(List.of(), graphs.files("manifest.next"));
      long edges = reopened.traversal().V(1).in().count().next();
      assertEquals(edges + 1, IteratorUtils.count(reopened.vertices()));
      if (edges > 0) {
        // Only the last step, the sync after the manifest's rename, can fail with the load in
        // place.
        assertEquals(800, edges);
        assertTrue(failure.getMessage(), failure.getMessage().endsWith("sync folder"));
        assertTrue(failAt > 15);
        return;
      }
      assertEquals(1, graphs.files("segment").size());
      reopened.verify();
    }
  }
}
