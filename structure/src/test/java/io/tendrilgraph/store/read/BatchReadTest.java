package io.tendrilgraph.store.read;

import static io.tendrilgraph.store.read.ElementKind.VERTEX;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Reads of many refs at once, through two segments, a buffer and uncommitted writes. */
public class BatchReadTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final List<Object> MIXED =
      List.of(7, 7L, Long.MIN_VALUE, -0.0, Double.NaN, 1.5f, "text", true, List.of(1));

  @Rule public final GraphRule rule = new GraphRule();

  private final Random random = new Random(SEED);
  private TestGraph graph;

  @Before
  public void fillLayers() {
    graph = rule.open();
    for (Runnable move : List.<Runnable>of(graph::checkpoint, graph::checkpoint, () -> {})) {
      change();
      graph.tx().commit();
      move.run();
    }
    change();
  }

  private void change() {
    List<Vertex> old = new ArrayList<>();
    graph.vertices().forEachRemaining(old::add);
    for (Vertex vertex : old) {
      switch (random.nextInt(40)) {
        case 0 -> vertex.remove();
        case 1 -> vertex.property("int").remove();
        case 2 -> vertex.property(Cardinality.single, "long", random.nextLong());
        case 3 -> vertex.property(Cardinality.list, "mixed", 1);
        default -> {}
      }
    }
    for (int i = 0; i < 600; i++) {
      Vertex vertex = graph.addVertex(random.nextBoolean() ? "a" : "b");
      vertex.property("int", random.nextInt());
      vertex.property("long", random.nextBoolean() ? random.nextLong() : Long.MIN_VALUE);
      vertex.property("mixed", MIXED.get(random.nextInt(MIXED.size())));
      if (random.nextBoolean()) {
        vertex.property("double", random.nextGaussian());
      }
    }
  }

  @Test
  public void valuesAreThoseOfSingleReads() {
    GraphReader reader = graph.reader();
    ValueVector values = new ValueVector();
    for (String key : List.of("mixed", "int", "long", "double", "unknown")) {
      for (Refs refs : List.of(refsInOrder(), refsAtRandom())) {
        reader.values(VERTEX, refs, reader.nameId(key), values);
        for (int i = 0; i < refs.size(); i++) {
          Object single = reader.value(VERTEX, refs.get(i), reader.nameId(key));
          assertEquals("seed " + SEED + ", " + key + " of " + refs.get(i), single, values.get(i));
        }
      }
    }
  }

  @Test
  public void numbersAreNotBoxed() {
    for (String key : List.of("int", "long", "double")) {
      ValueVector values = new ValueVector();
      graph.reader().values(VERTEX, refsInOrder(), graph.reader().nameId(key), values);
      assertFalse(key, values.hasObjects());
    }
  }

  @Test
  public void rangesOfRefsAddUpToTheWholeScan() {
    GraphReader reader = graph.reader();
    for (int label : new int[] {GraphReader.ANY, reader.nameId("a")}) {
      List<Object> whole = graph.ids(VERTEX, reader.scan(VERTEX, label));
      assertFalse(whole.isEmpty());
      for (int step : new int[] {1, 63, 64, 256, 300, 1024, 100_000}) {
        List<Object> parts = new ArrayList<>();
        for (long from = 0; from < reader.refLimit(VERTEX); from += step) {
          parts.addAll(graph.ids(VERTEX, reader.scan(VERTEX, label, from, from + step)));
          parts.addAll(graph.ids(VERTEX, reader.scan(VERTEX, label, from, from)));
        }
        assertEquals("seed " + SEED + ", ranges of " + step, whole, parts);
      }
    }
  }

  private Refs refsInOrder() {
    Refs refs = new Refs();
    for (long ref = 0; ref < graph.reader().refLimit(VERTEX); ref++) {
      refs.add(ref);
    }
    return refs;
  }

  private Refs refsAtRandom() {
    Refs refs = new Refs();
    random.longs(500, 0, graph.reader().refLimit(VERTEX)).forEach(refs::add);
    return refs;
  }
}
