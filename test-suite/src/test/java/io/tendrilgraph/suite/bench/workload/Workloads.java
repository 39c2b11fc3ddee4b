package io.tendrilgraph.suite.bench.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs one workload and prints its report. The script {@code test-suite/benchmark} starts it. */
public final class Workloads {
  private static final int LISTED_QUERIES = 40;

  private Workloads() {}

  public static void main(String[] args) throws IOException {
    Options options = new Options(List.of(args).subList(1, args.length));
    boolean agreed =
        switch (args[0]) {
          case "everyday" -> run(new EverydayWorkload(10), options, options.budget(200));
          case "writes" ->
              run(new WritesWorkload(WritesWorkload.FULL_SIZE), options, options.budget(60));
          case "social" ->
              run(new SocialWorkload(socialGraph(options)), options, options.budget(180));
          default -> throw new IllegalArgumentException("No workload is called " + args[0]);
        };
    System.exit(agreed ? 0 : 1);
  }

  private static GraphData socialGraph(Options options) throws IOException {
    return options.has("--csv")
        ? LdbcCsv.read(Path.of(options.value("--csv").orElseThrow()))
        : SocialGenerator.generate(
            options.value("--persons").map(Integer::parseInt).orElse(SocialWorkload.FULL_SIZE));
  }

  private static boolean run(Workload workload, Options options, Duration budget)
      throws IOException {
    List<Query> queries =
        options.select(
            options.has("--file")
                ? Query.parse(
                    "file", Files.readString(Path.of(options.value("--file").orElseThrow())))
                : workload.queries());
    GremlinDatabase tendril = GremlinDatabase.tendril(workload);
    List<Database> databases = new ArrayList<>(List.of(tendril));
    try {
      if (!options.has("--alone")) {
        databases.add(GremlinDatabase.tinkerGraph(workload));
      }
      String neo4jClassPath = System.getProperty("bench.neo4jClassPath");
      if (neo4jClassPath != null && workload instanceof SocialWorkload social) {
        databases.add(new CypherDatabase(neo4jClassPath, social));
      }
      WorkloadRun run = new WorkloadRun(workload, queries, databases);
      run.run(budget);
      print(run, workload, tendril, options);
      return run.disagreements().isEmpty();
    } finally {
      databases.forEach(Database::close);
    }
  }

  private static void print(
      WorkloadRun run, Workload workload, GremlinDatabase tendril, Options options) {
    Map<Trial, List<String>> stockSteps = new HashMap<>();
    for (Trial trial : run.trials()) {
      Map<String, Object> arguments = workload.arguments(trial.query(), 0);
      stockSteps.put(trial, tendril.stockSteps(trial.compiled(), arguments));
      if (options.has("--explain")) {
        System.out.printf(
            "%s: %s%n%s%n%n",
            trial.query().name(),
            trial.query().text(),
            tendril.explain(trial.compiled(), arguments));
      }
    }
    WorkloadReport report = new WorkloadReport(run.trials(), stockSteps);
    System.out.printf(
        "%,d vertices, %,d edges%n%n",
        workload.data().nodes().size(), workload.data().links().size());
    System.out.println(report.queries(options.has("--all") ? Integer.MAX_VALUE : LISTED_QUERIES));
    System.out.println(report.summary());
    run.trials().stream()
        .filter(trial -> !trial.answered() && !trial.query().writes())
        .forEach(trial -> System.out.println("No results: " + trial.query().name()));
    run.disagreements().forEach(text -> System.out.println("DISAGREEMENT " + text));
  }
}
