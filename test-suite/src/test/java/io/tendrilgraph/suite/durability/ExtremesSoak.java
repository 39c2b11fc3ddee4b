package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongConsumer;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A vertex with a million edges, and a value of 16 MB. */
final class ExtremesSoak {
  private static final int HUB_EDGES = 1_000_000;
  private static final int LEAVES = 100_000;
  private static final int TRIALS = 2000;
  private static final int MAX_RATIO = 5;
  private static final long HUB = 0;
  private static final long ORDINARY = 1;

  private ExtremesSoak() {}

  static void run(Path folder) {
    // Without syncing, which would hide any difference between the vertices.
    Map<String, Object> settings =
        Map.of(GraphSettings.DIRECTORY, folder.toString(), GraphSettings.SYNC, false);
    byte[] bytes = new byte[16 << 20];
    new Random(1).nextBytes(bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    try (TendrilGraph graph = TendrilGraph.open(new MapConfiguration(settings))) {
      for (Object value : List.of(bytes, text)) {
        graph.addVertex(T.id, value.getClass().getSimpleName(), "value", value);
        graph.tx().commit();
      }
      loadHub(graph);
    }
    try (TendrilGraph graph = TendrilGraph.open(new MapConfiguration(settings))) {
      GraphTraversalSource g = graph.traversal();
      assertArrayEquals(bytes, g.V("byte[]").<byte[]>values("value").next());
      assertTrue(text.equals(g.V("String").values("value").next()));
      Soak.report(
          "extremes: a byte array and a string of %d MiB came back after reopening",
          bytes.length >> 20);
      Vertex leaf = g.V(2L).next();
      Map<String, LongConsumer> operations = new LinkedHashMap<>();
      operations.put("add an edge", id -> g.V(id).addE("link").to(leaf).iterate());
      operations.put("limit(1)", id -> g.V(id).out().limit(1).next());
      operations.put("drop an edge", id -> g.V(id).outE().limit(1).drop().iterate());
      compare(graph, operations);
      assertEquals(HUB_EDGES, (long) g.V(HUB).out().count().next());
    }
  }

  private static void loadHub(Graph graph) {
    Vertex hub = graph.addVertex(T.id, HUB);
    Vertex ordinary = graph.addVertex(T.id, ORDINARY);
    for (long i = 0; i < HUB_EDGES; i++) {
      long id = 2 + i % LEAVES;
      Vertex leaf = i < LEAVES ? graph.addVertex(T.id, id) : graph.vertices(id).next();
      hub.addEdge("link", leaf);
      if (i < 10) {
        ordinary.addEdge("link", leaf);
      }
      if (i % 10_000 == 0) {
        graph.tx().commit();
      }
    }
    graph.tx().commit();
  }

  /** Runs the operations in turn, so that each vertex keeps its number of edges. */
  private static void compare(Graph graph, Map<String, LongConsumer> operations) {
    Map<String, long[][]> nanos = new LinkedHashMap<>();
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      for (Map.Entry<String, LongConsumer> operation : operations.entrySet()) {
        long[][] times = nanos.computeIfAbsent(operation.getKey(), unused -> new long[2][TRIALS]);
        long start = System.nanoTime();
        operation.getValue().accept(trial % 2 == 0 ? HUB : ORDINARY);
        graph.tx().commit();
        times[trial % 2][trial / 2] = System.nanoTime() - start;
      }
    }
    nanos.forEach(
        (what, times) -> {
          double hub = median(times[0]);
          double ordinary = median(times[1]);
          Soak.report(
              "  %s: %.0f us with a million edges, %.0f us with ten",
              what, hub / 1e3, ordinary / 1e3);
          assertTrue(hub < MAX_RATIO * ordinary);
        });
  }

  private static long median(long[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
