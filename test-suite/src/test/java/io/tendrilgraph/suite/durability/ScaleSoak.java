package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** Loads, queries and reopens a graph far larger than the heap, and one of a tenth its size. */
public final class ScaleSoak {
  private static final int EDGES_PER_VERTEX = 10;
  private static final int BATCH = 10_000;
  private static final int SAMPLES = 1000;
  private static final int MAX_RATIO = 15;

  private final Path folder;
  private final int vertices;

  /** For the first vertices, the sum over their edges of the far end's number and the weight. */
  private final long[] outSums = new long[SAMPLES];

  private final long[] inDegrees = new long[SAMPLES];

  private ScaleSoak(Path folder, int vertices) {
    this.folder = folder;
    this.vertices = vertices;
  }

  static void compareSizes(Path folder, int vertices) throws IOException, InterruptedException {
    double ratio =
        secondsInOwnJvm(folder.resolve("whole"), vertices)
            / secondsInOwnJvm(folder.resolve("tenth"), vertices / 10);
    Soak.report("scale: ten times the size took %.1f times as long", ratio);
    assertTrue(ratio <= MAX_RATIO);
  }

  private static double secondsInOwnJvm(Path folder, int vertices)
      throws IOException, InterruptedException {
    String output =
        Harness.outputOf(Harness.java(List.of("-Xmx512m"), ScaleSoak.class, folder, vertices));
    int lastLine = output.lastIndexOf('\n');
    System.out.println(output.substring(0, lastLine));
    return Double.parseDouble(output.substring(lastLine + 1));
  }

  /** Takes the folder and the number of vertices. Its last line is the seconds that it all took. */
  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    new ScaleSoak(Path.of(arguments[0]), Integer.parseInt(arguments[1])).run();
    System.out.println(secondsSince(start));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private void run() throws IOException {
    long start = System.nanoTime();
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      int mostSegments = load(graph);
      Soak.report(
          "scale: loaded %,d vertices and %,d edges in %.1f s, with at most %d segments",
          vertices, (long) vertices * EDGES_PER_VERTEX, secondsSince(start), mostSegments);
      query(graph);
    }
    long size = Harness.size(folder);
    long touchedBefore = bytesTouched();
    long opening = System.nanoTime();
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      long touched = bytesTouched() - touchedBefore;
      Soak.report(
          "  reopened in %.2f s, reading or mapping %.1f MB of %.0f MB",
          secondsSince(opening), touched / 1e6, size / 1e6);
      assertTrue(touched < Math.max(size / 10, 32 << 20));
      query(graph);
      Soak.report("  %.0f MB of heap in use", Soak.liveHeap() / 1e6);
    }
    Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    Soak.report("  in all %.1f s, and %.1f s of CPU", secondsSince(start), cpu.toMillis() / 1e3);
  }

  private static long bytesTouched() throws IOException {
    return Soak.processFigure("io", "rchar") + 1024 * Soak.processFigure("status", "RssFile");
  }

  /** Returns the most segments that there were at a commit. */
  private int load(TendrilGraph graph) {
    graph.createIndex(
        new IndexDefinition(ElementKind.VERTEX, "item", "code", IndexKind.EQUALITY, false));
    SplittableRandom random = new SplittableRandom(1);
    int mostSegments = 0;
    for (long i = 0; i < vertices * (1L + EDGES_PER_VERTEX); i++) {
      if (i < vertices) {
        graph.addVertex(
            T.id, i, T.label, "item", "code", "C" + i, "number", i, "group", (int) (i % 100));
      } else {
        addEdge(graph, random.nextInt(vertices), random.nextInt(vertices), random.nextInt(1000));
      }
      if (i % BATCH == BATCH - 1) {
        graph.tx().commit();
        mostSegments = Math.max(mostSegments, graph.statistics().segments());
      }
    }
    graph.tx().commit();
    return mostSegments;
  }

  private void addEdge(Graph graph, int from, int to, int weight) {
    graph
        .vertices((long) from)
        .next()
        .addEdge("link", graph.vertices((long) to).next(), "weight", weight);
    if (from < SAMPLES) {
      outSums[from] += (long) to + weight;
    }
    if (to < SAMPLES) {
      inDegrees[to]++;
    }
  }

  private void query(Graph graph) {
    long start = System.nanoTime();
    GraphTraversalSource g = graph.traversal();
    assertEquals(vertices, (long) g.V().count().next());
    assertEquals((long) vertices * EDGES_PER_VERTEX, (long) g.E().count().next());
    assertEquals((long) vertices * EDGES_PER_VERTEX, (long) g.V().out().count().next());
    assertEquals((vertices + 92) / 100, (long) g.V().has("group", 7).count().next());
    for (int i = 0; i < SAMPLES; i++) {
      Vertex vertex = g.V().has("item", "code", "C" + i).next();
      List<Number> terms =
          g.V(vertex).outE().<Number>union(__.values("weight"), __.inV().values("number")).toList();
      assertEquals(outSums[i], terms.stream().mapToLong(Number::longValue).sum());
      assertEquals(inDegrees[i], (long) g.V(vertex).in().count().next());
    }
    graph.tx().rollback();
    Soak.report("  queried in %.1f s", secondsSince(start));
  }
}
