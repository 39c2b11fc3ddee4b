package io.tendrilgraph.suite.bench;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * Measures one engine on one graph, in a JVM of its own, and prints each figure as a line of {@code
 * FIGURE<tab>name<tab>value}.
 */
public final class EngineRun {
  static final String FIGURE = "FIGURE";

  private static final int STARTS = 15;
  private static final long LEAST_WARM_UP = TimeUnit.SECONDS.toNanos(4);
  private static final int SMALL_GRAPH = 500_000;
  private static final int WARM_LOADS = 21;
  private static final int FEWEST_ROUNDS = 2;
  private static final int MOST_ROUNDS = 8;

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
    Supplier<Engine> loader = open(name, folder);
    long began = System.nanoTime();
    try (Engine engine = loader.get()) {
      print(name + ".load", data.size() * 1e9 / (System.nanoTime() - began));
      for (Query query : queries) {
        print(name + ".answers." + query, Timer.answers(engine, query, starts));
      }
      time(Map.of(name, engine), queries, MOST_ROUNDS);
      print(name + ".heap", (usedHeap() - heapBefore) / 1e6);
      if (name.equals("tendril")) {
        Graph graph = ((GremlinEngine) engine).graph;
        timeBeside(engine, "json", new JsonEngine(graph), JsonEngine::expresses);
        for (String language : Report.LANGUAGES) {
          LanguageEngine other = new LanguageEngine(graph, language);
          timeBeside(engine, language, other, other::expresses);
        }
      }
    }
    print(name + ".disk", FileUtils.sizeOfDirectory(folder.toFile()) / 1e6);
    if (data.size() < SMALL_GRAPH
        && List.of("tendril", "tinkergraph").contains(name)
        && !Boolean.getBoolean("bench.brief")) {
      timeWarmLoad(name);
    }
    if (name.equals("tendril") && !Boolean.getBoolean("bench.brief")) {
      try (GremlinEngine engine = GremlinEngine.tendril(TendrilGraph.open(folder))) {
        time(Map.of("reopened", engine), queries, FEWEST_ROUNDS);
        for (BackgroundWriter.Aim aim : BackgroundWriter.Aim.values()) {
          String column = "writing " + aim.name().toLowerCase(Locale.ROOT);
          try (BackgroundWriter writer = new BackgroundWriter(engine.graph, aim)) {
            time(Map.of(column, engine), queries, MOST_ROUNDS / 2);
            print(column + ".commits", writer.commitsPerSecond());
          }
        }
      }
    }
  }

  /**
   * A small graph is loaded before the JIT has done its work, so it is loaded again, several times.
   */
  private void timeWarmLoad(String name) throws Exception {
    double[] rates = new double[WARM_LOADS];
    for (int i = 0; i < rates.length; i++) {
      Path fresh = Files.createTempDirectory("tendril-benchmark");
      Supplier<Engine> loader = open(name, fresh);
      long began = System.nanoTime();
      Engine engine = loader.get();
      rates[i] = data.size() * 1e9 / (System.nanoTime() - began);
      engine.close();
      FileUtils.deleteDirectory(fresh.toFile());
    }
    Arrays.sort(rates);
    print(name + ".warmLoad", rates[rates.length / 2]);
  }

  /** Opens an empty engine, and gives what loads it. */
  private Supplier<Engine> open(String name, Path into) throws ReflectiveOperationException {
    return switch (name) {
      case "tendril", "tinkergraph" -> {
        GremlinEngine engine =
            name.equals("tendril")
                ? GremlinEngine.tendril(TendrilGraph.open(into))
                : GremlinEngine.tinkerGraph();
        yield () -> engine.load(data);
      }
      case "neo4j" -> {
        CypherEngine engine = new CypherEngine(into);
        yield () -> engine.load(data);
      }
      case "arrays" -> () -> new ArrayEngine(new RouteArrays(data));
      default -> throw new IllegalArgumentException("No engine is called " + name);
    };
  }

  /** Times another language by turns with Gremlin, so that both meet the same machine. */
  private void timeBeside(Engine gremlin, String name, Engine other, Predicate<Query> expresses) {
    List<Query> expressed = queries.stream().filter(expresses).toList();
    if (expressed.isEmpty()) {
      return;
    }
    for (Query query : expressed) {
      assertEquals(
          name + " " + query,
          Timer.answers(gremlin, query, starts),
          Timer.answers(other, query, starts));
    }
    time(Map.of(name, other, name + ".gremlin", gremlin), expressed, MOST_ROUNDS);
  }

  /**
   * The queries take turns to warm up, until the JIT has little left to do. Then they are timed.
   */
  private void time(Map<String, Engine> engines, List<Query> timed, int mostRounds) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    boolean compiling = true;
    long warmAt = System.nanoTime() + LEAST_WARM_UP;
    for (int round = 0;
        round < FEWEST_ROUNDS || System.nanoTime() < warmAt || (compiling && round < mostRounds);
        round++) {
      long compiled = jit.getTotalCompilationTime();
      long began = System.nanoTime();
      timed.forEach(
          query -> engines.values().forEach(engine -> Timer.warmUp(engine, query, starts)));
      compiling =
          jit.getTotalCompilationTime() - compiled
              > TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began) / 20;
    }
    Timer.micros(engines, timed, starts).forEach(EngineRun::print);
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static void print(String name, Object value) {
    System.out.println(FIGURE + "\t" + name + "\t" + value);
  }
}
