package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Builds indexes over more data than the heap of another process can hold. */
public class IndexHeapTest {
  private static final int HEAP_MEGABYTES = 56;
  private static final int ROWS = 4000;
  private static final int DIMENSION = 4096;
  private static final int WORDS = 100;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void indexesAreBuiltOverAGraphLargerThanTheHeap() throws Exception {
    assertTrue((long) ROWS * DIMENSION * Float.BYTES > (long) HEAP_MEGABYTES << 20);
    List<String> options = List.of("-Xmx" + HEAP_MEGABYTES + "m", "-XX:+UseSerialGC");
    assertEquals(
        "[0, 0, 0] [1999, 1999, 1999] [3999, 3999, 3999]",
        Harness.outputOf(Harness.java(options, IndexHeapTest.class, temporary.getRoot())));
  }

  /** Prints what each kind of index finds for three rows. */
  public static void main(String[] arguments) {
    Map<String, Object> settings =
        Map.of(
            GraphSettings.DIRECTORY,
            arguments[0],
            GraphSettings.SYNC,
            false,
            GraphSettings.BUFFER_BYTES,
            6 << 20);
    try (TendrilGraph graph = TendrilGraph.open(new MapConfiguration(settings))) {
      for (int row = 0; row < ROWS; row++) {
        graph.addVertex(
            T.id, row, T.label, "doc", "range", row, "text", text(row), "vector", vector(row));
        graph.tx().commit();
      }
      graph.compact();
      GraphTraversalSource g = graph.traversal();
      for (String kind : List.of("range", "text", "vector")) {
        g.call("tendril.index.create", Map.of("label", "doc", "property", kind, "kind", kind))
            .iterate();
      }
      graph.tx().commit();
      for (int row : new int[] {0, ROWS / 2 - 1, ROWS - 1}) {
        Object first =
            g.V().has("doc", "range", P.gte(row)).order().by("range").limit(1).id().next();
        System.out.print(
            List.of(first, best(g, "text", text(row)), best(g, "vector", vector(row))) + " ");
      }
    }
  }

  private static Object best(GraphTraversalSource g, String kind, Object query) {
    return g.call(
            "tendril.search." + kind, Map.of("label", "doc", "property", kind, "query", query))
        .id()
        .next();
  }

  private static String text(int row) {
    return IntStream.range(0, WORDS)
        .mapToObj(word -> row + "w" + word)
        .collect(Collectors.joining(" "));
  }

  /** A point on a circle. */
  private static float[] vector(int row) {
    float[] vector = new float[DIMENSION];
    vector[0] = (float) Math.cos(row / 1000.0);
    vector[DIMENSION - 1] = (float) Math.sin(row / 1000.0);
    return vector;
  }
}
