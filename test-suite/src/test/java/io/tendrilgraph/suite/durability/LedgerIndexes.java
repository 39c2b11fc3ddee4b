package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.search.SearchRequest;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.ValueRange;
import io.tendrilgraph.structure.StoreGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** The indexes of every kind on a {@link Ledger}'s vertices. */
record LedgerIndexes(String label) {
  private static final ElementKind VERTEX = ElementKind.VERTEX;

  void create(StoreGraph graph) {
    graph.createIndex(IndexDefinition.equality(VERTEX, label, "serial").asUnique());
    graph.createIndex(new IndexDefinition(VERTEX, label, "serial", IndexKind.RANGE, false));
    graph.createIndex(new IndexDefinition(VERTEX, label, "text", IndexKind.TEXT, false));
    graph.createIndex(
        new IndexDefinition(
            VERTEX,
            label,
            "place",
            IndexKind.VECTOR,
            false,
            new SearchOptions(null, 1, Metric.EUCLIDEAN)));
  }

  /** Asserts that each index finds what the vertices say that it should. */
  void verify(StoreGraph graph, int position) {
    GraphReader reader = graph.reader();
    Searches searches = new Searches(reader, () -> {});
    List<Vertex> entries =
        IteratorUtils.stream(graph.vertices())
            .filter(vertex -> vertex.label().equals(label) && vertex.property("serial").isPresent())
            .toList();

    assertEquals(
        List.of(label + position),
        ids(
            reader,
            reader.lookup(
                VERTEX, reader.nameId(label), reader.nameId("serial"), List.of(position))));

    long least = position - 10L;
    assertEquals(
        entries.stream()
            .filter(entry -> entry.<Integer>value("serial") >= least)
            .map(Vertex::id)
            .toList(),
        ids(reader, searches.within(VERTEX, label, "serial", ValueRange.atLeast(least))));

    for (String word : List.of("entry", "amended")) {
      assertEquals(
          entries.stream()
              .filter(entry -> entry.<String>value("text").startsWith(word))
              .map(Vertex::id)
              .collect(Collectors.toSet()),
          Set.copyOf(hits(reader, IndexKind.TEXT, "text", word)));
    }

    assertEquals(
        entries.stream()
            .sorted(Comparator.comparing(entry -> entry.<List<Integer>>value("place").get(0)))
            .map(Vertex::id)
            .toList(),
        hits(reader, IndexKind.VECTOR, "place", List.of(-position)));
  }

  private List<Object> hits(GraphReader reader, IndexKind kind, String key, Object query) {
    SearchRequest request =
        new SearchRequest(kind, VERTEX, label, key, query, Integer.MAX_VALUE, null);
    return new Searches(reader, () -> {})
        .search(request, null).stream().map(hit -> reader.id(VERTEX, hit.ref())).toList();
  }

  private static List<Object> ids(GraphReader reader, RefCursor cursor) {
    Refs found = new Refs();
    for (boolean more = true; more; ) {
      more = cursor.next(reader, found);
    }
    return Arrays.stream(found.array(), 0, found.size())
        .mapToObj(ref -> reader.id(VERTEX, ref))
        .toList();
  }
}
