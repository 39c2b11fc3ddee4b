package io.tendrilgraph;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Test;

/** Labels read by the batch are those read one by one, wherever the rows lie. */
public class LabelBatchTest {
  private static final int VERTICES = 1500;

  @Test
  public void agreesThroughFullMixedAndChangedPages() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      check(graph, 0);
      List<Vertex> all =
          IntStream.range(0, VERTICES)
              .mapToObj(i -> graph.addVertex(i < 900 ? "town" : "farm"))
              .toList();
      all.get(300).remove();
      check(graph, 899);
      graph.tx().commit();
      graph.checkpoint();
      check(graph, 899);
      all.get(600).remove();
      graph.addVertex("town");
      graph.addVertex("town");
      check(graph, 900);
      graph.tx().commit();
      graph.checkpoint();
      all.get(5).remove();
      check(graph, 899);
    }
  }

  private static void check(TendrilGraph graph, long towns) {
    GraphReader reader = graph.reader();
    Refs refs = new Refs();
    LongStream.range(0, 2 * VERTICES).forEach(refs::add);
    long[] labels = new long[refs.size()];
    reader.labels(ElementKind.VERTEX, refs, labels);
    assertArrayEquals(
        LongStream.range(0, refs.size())
            .map(ref -> reader.label(ElementKind.VERTEX, ref))
            .toArray(),
        labels);
    assertEquals(
        towns,
        Arrays.stream(labels)
            .filter(label -> label >= 0 && label == reader.nameId("town"))
            .count());
  }
}
