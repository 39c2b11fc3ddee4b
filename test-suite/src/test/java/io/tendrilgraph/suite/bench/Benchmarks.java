package io.tendrilgraph.suite.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Runs each engine on each named graph, one JVM after another, checks that they agree, and prints a
 * report. The script {@code test-suite/benchmark} lists the settings.
 */
public final class Benchmarks {
  static final List<String> GRAPHS = List.of("air-routes", "power-law-200");

  private Benchmarks() {}

  public static void main(String[] graphs) throws IOException, InterruptedException {
    String neo4jClassPath = System.getProperty("bench.neo4jClassPath");
    List<String> engines =
        List.of(
            System.getProperty(
                    "bench.engines",
                    "tendril,tinkergraph,arrays" + (neo4jClassPath == null ? "" : ",neo4j"))
                .split(","));
    for (String graph : graphs.length > 0 ? List.of(graphs) : GRAPHS) {
      Map<String, String> figures = new HashMap<>();
      for (String engine : engines) {
        // Neo4j needs other versions of ANTLR and Lucene, so its jars go first.
        String before = engine.equals("neo4j") ? neo4jClassPath + File.pathSeparator : "";
        figures.putAll(
            run(before + System.getProperty("java.class.path"), EngineRun.class, graph, engine));
      }
      checkAgreement(engines, figures);
      System.out.println(new Report(graph, figures));
    }
  }

  static List<Query> queries() {
    String named = System.getProperty("bench.queries");
    return named == null
        ? List.of(Query.values())
        : Arrays.stream(named.split(",")).map(Query::valueOf).toList();
  }

  /** Starts another JVM with this one's options. */
  static Process start(String classPath, Class<?> main, String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(args));
    System.err.println("Running " + String.join(" ", args));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static Map<String, String> run(String classPath, Class<?> main, String... args)
      throws IOException, InterruptedException {
    Process process = start(classPath, main, args);
    Map<String, String> figures = new HashMap<>();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      output
          .lines()
          .map(line -> line.split("\t"))
          .filter(parts -> parts[0].equals(EngineRun.FIGURE))
          .forEach(parts -> figures.put(parts[1], parts[2]));
    }
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The run of " + String.join(" ", args) + " failed");
    }
    return figures;
  }

  private static void checkAgreement(List<String> engines, Map<String, String> figures) {
    for (Query query : queries()) {
      Map<String, String> answers = new TreeMap<>();
      engines.forEach(engine -> answers.put(engine, figures.get(engine + ".answers." + query)));
      if (Set.copyOf(answers.values()).size() != 1) {
        throw new IllegalStateException("The engines disagree on " + query + ": " + answers);
      }
    }
  }
}
