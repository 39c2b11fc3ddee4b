package io.tendrilgraph.store.segment;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.RefElement;
import io.tendrilgraph.structure.TestGraph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;

/** Strings of a segment are decoded once, within a budget. */
public class DecodedStringCacheTest {
  private static final String NAME = "a name too long to be a short text";

  @Rule public final GraphRule rule = new GraphRule();

  @Test
  public void aStringIsDecodedOnceAndAChangeHidesIt() {
    TestGraph graph = rule.open();
    Vertex vertex = graph.addVertex("name", NAME);
    graph.tx().commit();
    graph.checkpoint();
    long before = DecodedStringCache.spentBytes();
    Object first = name(graph, vertex);
    assertEquals(NAME, first);
    assertNotSame(NAME, first);
    assertSame(first, name(graph, vertex));
    assertTrue(DecodedStringCache.spentBytes() > before);

    vertex.property("name", "other");
    assertEquals("other", name(graph, vertex));
    graph.tx().rollback();
    graph.close();
    assertTrue(DecodedStringCache.spentBytes() <= before);
  }

  @Test
  public void aFullBudgetKeepsWhatItHasAndInTimeStartsAgain() {
    int refs = 1 << 24;
    DecodedStringCache column = new DecodedStringCache(0, refs >> 8);
    try {
      int kept = 0;
      for (column.offer(0, NAME); column.get(kept) != null; column.offer(kept, NAME)) {
        kept++;
      }
      assertTrue(DecodedStringCache.spentBytes() < 65 << 20);
      assertSame(NAME, column.get(0));
      while (column.get(0) != null) {
        column.offer(kept, NAME);
      }
      column.offer(kept, NAME);
      assertSame(NAME, column.get(kept));
    } finally {
      column.drop();
    }
  }

  private static Object name(TestGraph graph, Vertex vertex) {
    GraphReader reader = graph.reader();
    return reader.value(ElementKind.VERTEX, ((RefElement) vertex).ref(), reader.nameId("name"));
  }
}
