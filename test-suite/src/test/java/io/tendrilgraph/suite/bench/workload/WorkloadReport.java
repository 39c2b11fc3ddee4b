package io.tendrilgraph.suite.bench.workload;

import static io.tendrilgraph.suite.bench.workload.Database.NEO4J;
import static io.tendrilgraph.suite.bench.workload.Database.TENDRIL;
import static io.tendrilgraph.suite.bench.workload.Database.TINKERGRAPH;

import io.tendrilgraph.suite.bench.workload.Trial.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A run's figures as Markdown tables. A column with nothing in it is left out. */
final class WorkloadReport {
  private record Column<R>(String title, Function<R, String> cell) {}

  private record Group(String title, List<Trial> trials) {}

  private final List<Trial> trials;
  private final Map<Trial, List<String>> stockSteps;

  WorkloadReport(List<Trial> trials, Map<Trial, List<String>> stockSteps) {
    this.trials = trials;
    this.stockSteps = stockSteps;
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.filter(Double::isFinite).map(Math::log).average().orElse(Double.NaN));
  }

  /** Lists the queries in their order if there are at most so many, or else that many worst. */
  String queries(int most) {
    List<Trial> listed =
        trials.size() <= most
            ? trials
            : trials.stream()
                .sorted(
                    Comparator.comparingDouble(WorkloadReport::timesTinkerGraph)
                        .thenComparing(trial -> stockSteps.get(trial).isEmpty()))
                .limit(most)
                .toList();
    return table(
        listed,
        List.of(
            new Column<>(
                trials.size() <= most ? "Query" : "The worst queries",
                trial -> trial.query().name()),
            figure("Tendril, µs", trial -> trial.micros(TENDRIL, Span.QUERY)),
            figure("With a shared commit", trial -> trial.micros(TENDRIL, Span.SHARED_COMMIT)),
            figure("With its own commit", trial -> trial.micros(TENDRIL, Span.OWN_COMMIT)),
            figure(TINKERGRAPH, trial -> trial.micros(TINKERGRAPH, Span.QUERY)),
            figure(NEO4J, trial -> trial.micros(NEO4J, Span.QUERY)),
            figure("× TinkerGraph", WorkloadReport::timesTinkerGraph),
            figure("× Neo4j", WorkloadReport::timesNeo4j),
            new Column<>("Stock steps", trial -> String.join(", ", stockSteps.get(trial)))));
  }

  String summary() {
    return table(
        groups(),
        List.of(
            new Column<>("Geometric means", Group::title),
            new Column<>("Queries", group -> String.valueOf(group.trials().size())),
            mean("Tendril, µs", trial -> trial.micros(TENDRIL, Span.QUERY)),
            mean("× TinkerGraph", WorkloadReport::timesTinkerGraph),
            mean(
                "The same, with a shared commit",
                trial ->
                    trial.micros(TINKERGRAPH, Span.QUERY)
                        / trial.micros(TENDRIL, Span.SHARED_COMMIT)),
            mean("× Neo4j", WorkloadReport::timesNeo4j),
            new Column<>("Fully native", this::shareNative),
            new Column<>("Slower than TinkerGraph", WorkloadReport::slower)));
  }

  private List<Group> groups() {
    Map<String, List<Trial>> byTitle = new LinkedHashMap<>();
    trials.forEach(
        trial ->
            byTitle.computeIfAbsent(trial.query().topic(), unused -> new ArrayList<>()).add(trial));
    List<Trial> reads = trials.stream().filter(trial -> !trial.query().writes()).toList();
    List<Trial> fixed =
        reads.stream().filter(trial -> trial.compiled().variables().isEmpty()).toList();
    if (!fixed.isEmpty()) {
      byTitle.put(
          "Small, from one vertex",
          reads.stream().filter(trial -> !fixed.contains(trial)).toList());
      byTitle.put("Larger", fixed);
    }
    if (reads.size() < trials.size()) {
      byTitle.put("All reads", reads);
    }
    byTitle.put("All", trials);
    return byTitle.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> new Group(entry.getKey(), entry.getValue()))
        .toList();
  }

  private String shareNative(Group group) {
    long count = group.trials().stream().filter(trial -> stockSteps.get(trial).isEmpty()).count();
    return 100 * count / group.trials().size() + "%";
  }

  private static String slower(Group group) {
    double[] ratios =
        group.trials().stream()
            .mapToDouble(WorkloadReport::timesTinkerGraph)
            .filter(Double::isFinite)
            .toArray();
    return ratios.length == 0
        ? ""
        : String.valueOf(DoubleStream.of(ratios).filter(ratio -> ratio < 1).count());
  }

  /** TinkerGraph has no commit, so Tendril's is left out. */
  private static double timesTinkerGraph(Trial trial) {
    return trial.micros(TINKERGRAPH, Span.QUERY) / trial.micros(TENDRIL, Span.QUERY);
  }

  /** Neo4j commits each write, so Tendril does too. */
  private static double timesNeo4j(Trial trial) {
    Span span = trial.query().writes() ? Span.OWN_COMMIT : Span.QUERY;
    return trial.micros(NEO4J, Span.QUERY) / trial.micros(TENDRIL, span);
  }

  private static Column<Group> mean(String title, ToDoubleFunction<Trial> value) {
    return figure(title, group -> geometricMean(group.trials().stream().mapToDouble(value)));
  }

  private static <R> Column<R> figure(String title, ToDoubleFunction<R> value) {
    return new Column<>(title, row -> show(value.applyAsDouble(row)));
  }

  private static String show(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return String.format(Locale.ROOT, value < 1 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  private static <R> String table(List<R> rows, List<Column<R>> all) {
    List<Column<R>> columns =
        all.stream()
            .filter(column -> rows.stream().anyMatch(row -> !column.cell().apply(row).isEmpty()))
            .toList();
    StringBuilder text = new StringBuilder(line(columns.stream().map(Column::title)));
    text.append("|---|").append("--:|".repeat(columns.size() - 1)).append('\n');
    rows.forEach(
        row -> text.append(line(columns.stream().map(column -> column.cell().apply(row)))));
    return text.toString();
  }

  private static String line(Stream<String> cells) {
    return "| " + String.join(" | ", cells.toList()) + " |\n";
  }
}
