package io.tendrilgraph.suite.bench;

import io.tendrilgraph.TendrilGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * Measures one engine on one graph, in a JVM of its own, and prints each figure as a line of {@code
 * FIGURE<tab>name<tab>value}.
 */
public final class EngineRun {
  static final String FIGURE = "FIGURE";

  private static final int STARTS = 15;

  private final Dataset data;
  private final List<Start> starts;
  private final List<Query> queries;
  private final Path folder;

  private EngineRun(String graph, Path folder) {
    this.folder = folder;
    data = Dataset.named(graph);
    starts = new RouteArrays(data).starts(STARTS);
    queries = Benchmarks.queries();
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("tendril-benchmark");
    try {
      new EngineRun(args[0], folder).run(args[1]);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private void run(String name) throws Exception {
    long heapBefore = usedHeap();
    long began = System.nanoTime();
    try (Engine engine = load(name)) {
      print(name + ".load", data.size() * 1e9 / (System.nanoTime() - began));
      for (Query query : queries) {
        print(name + ".answers." + query, Timer.answers(engine, query, starts));
      }
      time(name, engine);
      print(name + ".heap", (usedHeap() - heapBefore) / 1e6);
    }
    print(name + ".disk", FileUtils.sizeOfDirectory(folder.toFile()) / 1e6);
    if (name.equals("tendril") && !Boolean.getBoolean("bench.brief")) {
      try (GremlinEngine engine = GremlinEngine.tendril(TendrilGraph.open(folder))) {
        time("reopened", engine);
        try (BackgroundWriter writer = new BackgroundWriter(engine.graph)) {
          time("writing", engine);
          print("writing.commits", writer.commitsPerSecond());
        }
      }
    }
  }

  private Engine load(String name) throws ReflectiveOperationException {
    return switch (name) {
      case "tendril" -> GremlinEngine.tendril(TendrilGraph.open(folder)).load(data);
      case "tinkergraph" -> GremlinEngine.tinkerGraph().load(data);
      case "neo4j" -> new CypherEngine(folder).load(data);
      case "arrays" -> new ArrayEngine(new RouteArrays(data));
      default -> throw new IllegalArgumentException("No engine is called " + name);
    };
  }

  /** All queries are warm before any is timed, so that the JIT has seen a mixed load. */
  private void time(String name, Engine engine) {
    queries.forEach(query -> Timer.warmUp(engine, query, starts));
    queries.forEach(query -> print(name + "." + query, Timer.micros(engine, query, starts)));
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static void print(String name, Object value) {
    System.out.println(FIGURE + "\t" + name + "\t" + value);
  }
}
