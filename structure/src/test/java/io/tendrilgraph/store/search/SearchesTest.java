package io.tendrilgraph.store.search;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.TestGraph;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Compares searches with answers worked out from the graph, in all the layers that rows pass. */
public class SearchesTest {
  private static final int DIMENSION = 6;
  private static final ElementKind VERTEX = ElementKind.VERTEX;

  @Rule public final GraphRule rule = new GraphRule();

  private final Random random = Seeds.random("SearchesTest");
  private TestGraph graph;

  @Before
  public void open() {
    graph = rule.open(GraphSettings.SYNC, false);
  }

  private void create(IndexKind kind, String key, String tenant, Metric metric) {
    graph.createIndex(
        new IndexDefinition(VERTEX, "doc", key, kind, false, new SearchOptions(tenant, 0, metric)));
  }

  private Searches searches() {
    return new Searches(graph.reader(), () -> {});
  }

  private List<Hit> search(String key, Object query, int k, Object tenant, long[] among) {
    IndexKind kind = query instanceof String ? IndexKind.TEXT : IndexKind.VECTOR;
    return searches().search(new SearchRequest(kind, VERTEX, "doc", key, query, k, tenant), among);
  }

  private static List<Long> refs(List<Hit> hits) {
    return hits.stream().map(Hit::ref).toList();
  }

  private float[] vector(int dimension) {
    float[] vector = new float[dimension];
    for (int i = 0; i < dimension; i++) {
      vector[i] = (float) random.nextGaussian();
    }
    return vector;
  }

  private String text(int words) {
    return random.ints(words, 0, 30).mapToObj(word -> "w" + word).collect(Collectors.joining(" "));
  }

  private void fill(Vertex vertex) {
    vertex.property("vec", vector(DIMENSION));
    vertex.property("body", text(1 + random.nextInt(60)));
    vertex.property(
        "org", random.nextInt(5) == 0 ? "small" : random.nextBoolean() ? (Object) 1 : (Object) 1.0);
  }

  private void add(int count) {
    for (int i = 0; i < count; i++) {
      fill(graph.addVertex("doc"));
    }
  }

  private void change(int count) {
    List<Vertex> all = IteratorUtils.list(graph.vertices());
    Collections.shuffle(all, random);
    all.subList(0, count).forEach(this::fill);
    all.subList(count, 2 * count).forEach(Vertex::remove);
    add(count);
  }

  /** A generated id is the vertex's ref. */
  private Stream<Vertex> ofTenant(Object tenant) {
    return IteratorUtils.stream(graph.vertices())
        .filter(v -> (v.value("org") instanceof String) == (tenant instanceof String));
  }

  private List<Long> nearest(Metric metric, float[] query, Object tenant) {
    return ofTenant(tenant)
        .map(v -> new Hit((Long) v.id(), distance(metric, query, v.value("vec"))))
        .sorted(Comparator.comparingDouble(Hit::measure))
        .limit(10)
        .map(Hit::ref)
        .toList();
  }

  private static double distance(Metric metric, float[] a, float[] b) {
    return switch (metric) {
      case COSINE -> -sum(i -> a[i] * b[i]) / Math.sqrt(sum(i -> b[i] * b[i]));
      case EUCLIDEAN -> sum(i -> Math.pow(a[i] - b[i], 2));
      case MANHATTAN -> sum(i -> Math.abs(a[i] - b[i]));
    };
  }

  private static double sum(IntToDoubleFunction term) {
    return IntStream.range(0, DIMENSION).mapToDouble(term).sum();
  }

  private void assertAgrees(Metric metric) {
    for (Object tenant : List.of("small", 1L)) {
      float[] query = vector(DIMENSION);
      assertEquals(nearest(metric, query, tenant), refs(search("vec", query, 10, tenant, null)));

      String words = text(2);
      long[] holders =
          ofTenant(tenant)
              .filter(
                  v ->
                      !Collections.disjoint(
                          List.of(v.<String>value("body").split(" ")), List.of(words.split(" "))))
              .mapToLong(v -> (Long) v.id())
              .toArray();
      List<Hit> all = search("body", words, Integer.MAX_VALUE, tenant, null);
      assertArrayEquals(holders, all.stream().mapToLong(Hit::ref).sorted().toArray());
      assertEquals(all.subList(0, 5), search("body", words, 5, tenant, null));
      // Ranking given elements reads their rows, so this sets Lucene's scores against those.
      assertEquals(all, search("body", words, Integer.MAX_VALUE, tenant, holders));
    }
  }

  @Test
  public void searchesFollowWritesRollbacksMergesAndRestarts() {
    add(150);
    graph.tx().commit();
    graph.checkpoint();
    create(IndexKind.TEXT, "body", "org", Metric.COSINE);
    create(IndexKind.VECTOR, "vec", "org", Metric.COSINE);
    assertAgrees(Metric.COSINE);
    graph.tx().commit();
    for (int round = 0; round < 10; round++) {
      change(10);
      assertAgrees(Metric.COSINE);
      if (round % 4 == 1) {
        graph.tx().rollback();
      } else {
        graph.tx().commit();
      }
      if (round % 3 == 0) {
        graph.checkpoint();
      } else if (round == 4) {
        graph.compact();
      } else if (round == 8) {
        graph.abandon();
        open();
      }
      assertAgrees(Metric.COSINE);
    }
  }

  @Test
  public void aReaderKeepsItsSnapshotAndSealingKeepsScores() {
    create(IndexKind.TEXT, "body", null, Metric.COSINE);
    add(100);
    List<Hit> loose = search("body", "w1 w2 w3", 20, null, null);
    graph.tx().commit();
    graph.checkpoint();
    assertEquals(loose, search("body", "w1 w2 w3", 20, null, null));
    graph.concurrently(other -> other.vertices().forEachRemaining(Vertex::remove));
    graph.compact();
    assertEquals(loose, search("body", "w1 w2 w3", 20, null, null));
    graph.tx().rollback();
    assertEquals(List.of(), search("body", "w1 w2 w3", 20, null, null));
  }

  private List<Part> parts(IndexKind kind) {
    Searches.Host host = (Searches.Host) graph.reader();
    int place = host.catalog().indexes().stream().map(IndexDefinition::kind).toList().indexOf(kind);
    return new IndexedRows(host.catalog().indexKeys().get(place), host.stack(), () -> {}).parts();
  }

  @Test
  public void aLargePartIsWalkedAndOutlastsASmallMerge() {
    create(IndexKind.TEXT, "body", "org", Metric.COSINE);
    create(IndexKind.VECTOR, "vec", "org", Metric.MANHATTAN);
    add(2500);
    graph.tx().commit();
    graph.checkpoint();
    change(30);
    graph.tx().commit();
    graph.compact();
    assertEquals(List.of(2500, 60), parts(IndexKind.VECTOR).stream().map(Part::size).toList());
    assertAgrees(Metric.MANHATTAN);

    // The same parts serve another metric.
    graph.dropIndex(new IndexDefinition(VERTEX, "doc", "vec", IndexKind.VECTOR, false));
    create(IndexKind.VECTOR, "vec", "org", Metric.EUCLIDEAN);
    assertAgrees(Metric.EUCLIDEAN);
    change(300);
    graph.tx().commit();
    graph.compact();
    assertEquals(List.of(2500), parts(IndexKind.VECTOR).stream().map(Part::size).toList());
    assertAgrees(Metric.EUCLIDEAN);
  }

  @Test
  public void aRangeReadsLittleOrLeavesItToAScan() {
    create(IndexKind.RANGE, "n", null, Metric.COSINE);
    for (long n = 0; n < 3000; n++) {
      graph.addVertex(T.label, "doc", T.id, n, "n", n);
    }
    graph.tx().commit();
    graph.checkpoint();
    assertEquals(
        List.of(5L, 6L, 7L),
        graph.ids(VERTEX, searches().within(VERTEX, "doc", "n", ValueRange.between(5L, 7.5))));
    assertNull(searches().within(VERTEX, "doc", "n", ValueRange.atLeast(5L)));
    RefCursor leaders =
        searches()
            .topN(
                VERTEX,
                "doc",
                "n",
                ValueRange.atMost(2000L),
                new TopNRequest(2, true, KeyOrder.SAME, ref -> ref % 10 == 0));
    assertEquals(List.of(1990L, 2000L), graph.ids(VERTEX, leaders));
  }

  @Test
  public void oddValuesAreSealedAndFound() {
    create(IndexKind.TEXT, "body", "org", Metric.COSINE);
    create(IndexKind.RANGE, "body", null, Metric.COSINE);
    create(IndexKind.VECTOR, "vec", null, Metric.COSINE);
    String huge = "é".repeat(70_000);
    float[] wide = vector(SearchOptions.MAX_DIMENSION);
    Object id =
        graph
            .addVertex(
                T.label, "doc", "org", huge, "body", List.of(huge, "\ud800 ΟΔΟΣ", 1), "vec", wide)
            .id();
    graph.addVertex(T.label, "doc", "org", huge, "body", "...", "vec", List.of(1, "a"));
    graph.addVertex(T.label, "doc", "body", huge, "vec", List.of());
    graph.tx().commit();
    graph.checkpoint();
    assertEquals(List.of(id), refs(search("body", huge, 5, huge, null)));
    assertEquals(List.of(id), refs(search("body", "οδος", 5, huge, null)));
    assertEquals(List.of(), search("body", "?", 5, huge, null));
    assertEquals(List.of(new Hit((Long) id, 0)), search("vec", wide, 5, null, null));
  }

  @Test
  public void aCommitIsRefusedForAVectorThatItsIndexCannotTake() {
    add(3);
    Vertex odd = graph.addVertex(T.label, "doc", "org", 1, "vec", List.of(1));
    graph.tx().commit();
    create(IndexKind.VECTOR, "vec", "org", Metric.COSINE);
    assertRefused("dimension 1 instead of 6");
    assertEquals(List.of(), graph.indexes());

    odd.remove();
    create(IndexKind.VECTOR, "vec", "org", Metric.COSINE);
    graph.tx().commit();
    graph.checkpoint();
    graph.addVertex(T.label, "doc", "org", 1, "vec", vector(2));
    assertRefused("dimension 2 instead of 6");
    graph.addVertex(T.label, "doc", "org", 1, "vec", new float[DIMENSION]);
    assertRefused("is zero");
    graph.vertices().next().property("org").remove();
    assertRefused("has no tenant");

    graph.vertices().forEachRemaining(vertex -> vertex.property("vec", vector(2)));
    graph.tx().commit();
    assertEquals(
        3,
        search("vec", vector(2), 5, 1, null).size()
            + search("vec", vector(2), 5, "small", null).size());
  }

  private void assertRefused(String words) {
    String message = assertThrows(IndexViolationException.class, graph.tx()::commit).getMessage();
    assertTrue(message, message.contains(words));
  }
}
