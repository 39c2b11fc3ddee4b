package io.tendrilgraph.suite.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Times every query, in every language, on this build and on another. Each build has a JVM of its
 * own, and they take short turns, so that both meet the same machine. JIT compilers differ from run
 * to run, so a ratio is the median over several pairs of JVMs.
 */
public final class Comparison {
  private static final int PAIRS = Integer.getInteger("bench.pairs", 3);
  private static final int WARM_UP_ROUNDS = Integer.getInteger("bench.warmUpRounds", 20);
  private static final int ROUNDS = 5;

  private static final class Worker implements AutoCloseable {
    private final Process process;
    private final BufferedReader answers;
    private final PrintStream questions;

    Worker(String classPath, String graph) throws IOException {
      process = Benchmarks.start(classPath, TimingWorker.class, graph);
      answers = process.inputReader(StandardCharsets.UTF_8);
      questions = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    }

    List<String> names() throws IOException {
      return List.of(answers.readLine().split(" "));
    }

    double micros(String name) throws IOException {
      questions.println(name);
      return Double.parseDouble(answers.readLine());
    }

    @Override
    public void close() {
      questions.close();
      process.onExit().join();
    }
  }

  private record Times(double other, double own) {}

  private Comparison() {}

  /** Takes the other build's class path, and then the graphs. */
  public static void main(String[] args) throws IOException {
    String own = System.getProperty("java.class.path");
    for (String graph :
        args.length > 1 ? List.of(args).subList(1, args.length) : Benchmarks.GRAPHS) {
      Map<String, List<Times>> times = new LinkedHashMap<>();
      for (int pair = 0; pair < PAIRS; pair++) {
        timePair(args[0] + File.pathSeparator + own, own, graph, times);
      }
      System.out.printf(
          "%n## %s%n%n| Query | Other build, µs | This build, µs | Ratio |%n|---|--:|--:|--:|%n",
          graph);
      times.forEach(
          (name, all) ->
              System.out.printf(
                  Locale.ROOT,
                  "| %s | %.1f | %.1f | %.2f |%n",
                  name,
                  median(all, Times::other),
                  median(all, Times::own),
                  median(all, each -> each.own / each.other)));
    }
  }

  private static void timePair(
      String otherClassPath, String ownClassPath, String graph, Map<String, List<Times>> times)
      throws IOException {
    try (Worker other = new Worker(otherClassPath, graph);
        Worker own = new Worker(ownClassPath, graph)) {
      List<String> names = other.names().stream().filter(own.names()::contains).toList();
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (String name : names) {
          Times both = new Times(other.micros(name), own.micros(name));
          if (round >= 0) {
            times.computeIfAbsent(name, unused -> new ArrayList<>()).add(both);
          }
        }
      }
    }
  }

  private static double median(List<Times> all, ToDoubleFunction<Times> figure) {
    return all.stream().mapToDouble(figure).sorted().toArray()[all.size() / 2];
  }
}
