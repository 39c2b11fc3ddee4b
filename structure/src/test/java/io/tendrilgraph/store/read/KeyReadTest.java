package io.tendrilgraph.store.read;

import static io.tendrilgraph.store.read.ElementKind.VERTEX;
import static io.tendrilgraph.store.read.GraphReader.ANY;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;

/** Reads that go by which rows have a key, wherever those rows lie. */
public class KeyReadTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_261_221L);
  private static final List<String> LABELS = List.of("a", "b", "c");
  private static final List<String> KEYS = List.of("x", "y", "z");

  @Rule public final GraphRule graphs = new GraphRule();
  private final Random random = new Random(SEED);

  @Test
  public void scansAndLookupsFindExactlyTheRowsWithTheKey() {
    System.out.println("KeyReadTest: tendril.seed=" + SEED);
    TestGraph graph = graphs.open();
    graph.createIndex(IndexDefinition.equality(VERTEX, "a", "x"));
    for (int round = 0; round < 12; round++) {
      change(graph, round % 3 == 0);
      if (round == 4) {
        graph.createIndex(IndexDefinition.equality(VERTEX, null, "y"));
      }
      check(graph);
      graph.tx().commit();
      if (round % 2 == 1) {
        graph.checkpoint();
      }
    }
  }

  @Test
  public void aKnownCountIsExact() {
    TestGraph graph = graphs.open();
    int known = 0;
    for (int round = 0; round < 12; round++) {
      for (int i = 0; i < 300; i++) {
        graph.addVertex(LABELS.get(round % 2)).property("x", 1).element().property("y", 2);
      }
      if (round % 4 == 3) {
        change(graph, false);
      }
      for (Runnable settle :
          List.<Runnable>of(() -> {}, graph.tx()::commit, graph::checkpoint, graph::compact)) {
        settle.run();
        graph.tx().readWrite();
        for (String label : Arrays.asList("a", "b", "unused", null)) {
          GraphReader reader = graph.reader();
          int labelId = label == null ? ANY : reader.nameId(label);
          long count = reader.knownCount(VERTEX, labelId);
          if (count >= 0) {
            known++;
            assertEquals(graph.ids(VERTEX, reader.scan(VERTEX, labelId)).size(), count);
          }
        }
        graph.tx().commit();
      }
    }
    assertTrue("Known: " + known, known > 60);
  }

  private void change(TestGraph graph, boolean oneLabel) {
    for (int i = 0; i < 300; i++) {
      Vertex added = graph.addVertex(LABELS.get(oneLabel ? 1 : random.nextInt(3)));
      added.property(KEYS.get(oneLabel ? 1 : random.nextInt(3)), random.nextInt(2));
      added.addEdge(added.label(), added, KEYS.get(random.nextInt(3)), 1);
    }
    for (int i = 0; i < 30; i++) {
      String key = KEYS.get(random.nextInt(3));
      graph
          .vertices(random.nextLong(graph.reader().refLimit(VERTEX)))
          .forEachRemaining(
              vertex -> {
                switch (random.nextInt(3)) {
                  case 0 -> vertex.remove();
                  case 1 -> vertex.properties(key).forEachRemaining(Property::remove);
                  default -> vertex.property(VertexProperty.Cardinality.list, key, 1);
                }
              });
    }
  }

  private static void check(TestGraph graph) {
    GraphReader reader = graph.reader();
    for (ElementKind kind : ElementKind.values()) {
      List<? extends Element> all =
          kind == VERTEX ? graph.traversal().V().toList() : graph.traversal().E().toList();
      for (String key : KEYS) {
        for (String label : Arrays.asList("a", "b", "unused", null)) {
          int labelId = label == null ? ANY : reader.nameId(label);
          int keyId = reader.nameId(key);
          List<? extends Element> having =
              all.stream()
                  .filter(
                      each ->
                          (label == null || label.equals(each.label()))
                              && each.keys().contains(key))
                  .toList();
          assertEquals(
              having.stream().map(Element::id).toList(),
              graph.ids(kind, reader.scanWithKey(kind, labelId, keyId)));
          assertTrue(reader.estimate(kind, labelId, keyId) >= having.size());
          RefCursor hits = reader.lookup(kind, labelId, keyId, List.of(1));
          if (hits != null) {
            List<Object> wanted =
                having.stream()
                    .filter(each -> IteratorUtils.list(each.values(key)).contains(1))
                    .map(Element::id)
                    .toList();
            // A buffer keeps the entries of old values, as false matches.
            assertEquals(wanted, graph.ids(kind, hits).stream().filter(wanted::contains).toList());
          }
        }
      }
    }
  }

  @Test
  public void aLabelWithoutTheKeyCostsNothing() {
    TestGraph graph = graphs.open();
    graph.createIndex(IndexDefinition.equality(VERTEX, "person", "name"));
    for (int i = 0; i < 30_000; i++) {
      if (i < 1000 && i % 10 == 0) {
        graph.addVertex(T.label, "person", "name", "p" + i);
      } else {
        graph.addVertex(T.label, "post", "n", i);
      }
    }
    for (String place : List.of("transaction", "buffer", "segment")) {
      if (!place.equals("transaction")) {
        graph.tx().commit();
      }
      if (place.equals("segment")) {
        graph.checkpoint();
      }
      GraphReader reader = graph.reader();
      int name = reader.nameId("name");
      assertArrayEquals(new int[] {reader.nameId("person")}, reader.labelsWith(VERTEX, name));
      assertEquals(100, reader.estimate(VERTEX, ANY, name));
      assertEquals(0, reader.estimate(VERTEX, reader.nameId("post"), name));
      assertEquals(1, reader.lookupCost(VERTEX, ANY, new int[] {name}, List.of(List.of("p50"))));
      assertEquals(1, runs(reader, reader.lookup(VERTEX, ANY, name, List.of("p50"))));
      // The four pages that have the key, and the end.
      assertEquals(5, runs(reader, reader.scanWithKey(VERTEX, ANY, name)));
    }
  }

  private static int runs(GraphReader reader, RefCursor cursor) {
    int runs = 1;
    while (cursor.next(reader, new Refs())) {
      runs++;
    }
    return runs;
  }

  @Test
  public void sealedStringsAreFilteredWithoutBeingMade() {
    TestGraph graph = graphs.open();
    List<Object> values =
        List.of("", "caf\u00e9", "x".repeat(100), "y".repeat(900), "z".repeat(2000), "\u4e16", 7);
    Refs refs = new Refs();
    for (int i = 0; i < 200; i++) {
      refs.add((Long) graph.addVertex(i % 8 == 7 ? "other" : "s", values.get(i % 8 % 7)).id());
    }
    graph.tx().commit();
    graph.checkpoint();
    List<String> seen = new ArrayList<>();
    ValueVector read = new ValueVector();
    TextFilter filter = text -> seen.add(text.toString()) && text.length() > 50;
    graph.reader().values(VERTEX, refs, graph.reader().nameId("s"), filter, read);
    assertEquals(values.subList(0, 4), seen);
    List<Object> expected =
        List.of(
            GraphReader.ABSENT,
            GraphReader.ABSENT,
            TextFilter.PASSED,
            TextFilter.PASSED,
            values.get(4),
            values.get(5),
            7,
            GraphReader.ABSENT);
    for (int i = 0; i < refs.size(); i++) {
      assertEquals(expected.get(i % 8), read.get(i));
    }
  }
}
