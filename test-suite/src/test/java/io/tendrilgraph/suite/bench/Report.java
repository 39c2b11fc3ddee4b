package io.tendrilgraph.suite.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of one graph as Markdown tables. A column that was not measured is left out. */
record Report(String graph, Map<String, String> figures) {
  private static final List<String> ENGINES = List.of("tendril", "tinkergraph", "neo4j", "arrays");
  private static final List<String> VARIANTS =
      List.of("reopened", "writing beside", "writing across");
  static final List<String> LANGUAGES = List.of("c8ql", "surrealql", "typeql", "helixql");

  @Override
  public String toString() {
    List<Query> queries = Benchmarks.queries();
    List<String> columns =
        Stream.concat(ENGINES.stream(), VARIANTS.stream())
            .filter(
                column ->
                    queries.stream().anyMatch(query -> figures.containsKey(column + "." + query)))
            .toList();
    List<String> peers = Stream.of("tinkergraph", "neo4j").filter(columns::contains).toList();
    StringBuilder text = new StringBuilder("\n## " + graph + "\n\n");
    header(
        text,
        "Median µs",
        Stream.concat(columns.stream(), peers.stream().map(peer -> "× " + peer)).toList());
    for (Query query : queries) {
      Stream<Double> times = columns.stream().map(column -> figure(column + "." + query));
      row(
          text,
          (query.kind == Query.Kind.BRANCHING ? "\\* " : "") + query.title,
          Stream.concat(times, peers.stream().map(peer -> speedUp(peer, query))));
    }
    Stream<Double> means =
        peers.stream()
            .map(
                peer ->
                    Math.exp(
                        queries.stream()
                            .filter(query -> query.kind == Query.Kind.BRANCHING)
                            .mapToDouble(query -> Math.log(speedUp(peer, query)))
                            .average()
                            .orElse(Double.NaN)));
    row(
        text,
        "Geometric mean of \\*",
        Stream.concat(columns.stream().map(column -> Double.NaN), means));

    List<String> engines = columns.stream().filter(ENGINES::contains).toList();
    header(text.append('\n'), "", engines);
    row(text, "Elements loaded a second", engines.stream().map(engine -> figure(engine + ".load")));
    row(text, "The same, once warm", engines.stream().map(engine -> figure(engine + ".warmLoad")));
    row(text, "Heap retained, MB", engines.stream().map(engine -> figure(engine + ".heap")));
    row(text, "Disk, MB", engines.stream().map(engine -> figure(engine + ".disk")));
    addLanguages(text, queries);
    for (String variant : VARIANTS) {
      if (figures.containsKey(variant + ".commits")) {
        text.append(
            "\nCommits a second, " + variant + ": " + show(figure(variant + ".commits")) + "\n");
      }
    }
    return text.toString();
  }

  private void addLanguages(StringBuilder text, List<Query> queries) {
    List<String> languages = Stream.concat(Stream.of("json"), LANGUAGES.stream()).toList();
    header(text.append('\n'), "Time, as a multiple of Gremlin's", languages);
    for (Query query : queries) {
      List<Double> ratios =
          languages.stream()
              .map(name -> figure(name + "." + query) / figure(name + ".gremlin." + query))
              .toList();
      if (ratios.stream().anyMatch(ratio -> !ratio.isNaN())) {
        row(text, query.title, ratios.stream());
      }
    }
  }

  private double speedUp(String peer, Query query) {
    return figure(peer + "." + query) / figure("tendril." + query);
  }

  private double figure(String name) {
    return Double.parseDouble(figures.getOrDefault(name, "NaN"));
  }

  private static void header(StringBuilder text, String first, List<String> columns) {
    text.append("| ")
        .append(first)
        .append(" | ")
        .append(String.join(" | ", columns))
        .append(" |\n|---|")
        .append("--:|".repeat(columns.size()))
        .append('\n');
  }

  private static void row(StringBuilder text, String title, Stream<Double> values) {
    text.append("| ")
        .append(title)
        .append(" | ")
        .append(values.map(Report::show).collect(Collectors.joining(" | ")))
        .append(" |\n");
  }

  private static String show(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
  }
}
