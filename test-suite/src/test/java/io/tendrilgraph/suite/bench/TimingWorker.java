package io.tendrilgraph.suite.bench;

import io.tendrilgraph.TendrilGraph;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/**
 * One build of Tendril for {@link Comparison}. It loads a graph, prints the names of its timings,
 * and then answers each name that it reads with a time in microseconds. It also runs among an older
 * build's classes, so it uses only what that benchmark had.
 */
public final class TimingWorker {
  private static final int STARTS = 15;

  private TimingWorker() {}

  public static void main(String[] args) throws IOException {
    Dataset data = Dataset.named(args[0]);
    List<Start> starts = new RouteArrays(data).starts(STARTS);
    try (GremlinEngine gremlin = GremlinEngine.tendril(TendrilGraph.open()).load(data)) {
      Map<String, DoubleSupplier> timings = new LinkedHashMap<>();
      add("gremlin", gremlin, query -> true, starts, timings);
      add("json", new JsonEngine(gremlin.graph), JsonEngine::expresses, starts, timings);
      for (String language : Report.LANGUAGES) {
        LanguageEngine engine = new LanguageEngine(gremlin.graph, language);
        add(language, engine, engine::expresses, starts, timings);
      }
      System.out.println(String.join(" ", timings.keySet()));
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
          .lines()
          .forEach(name -> System.out.println(timings.get(name).getAsDouble()));
    }
  }

  private static void add(
      String language,
      Engine engine,
      Predicate<Query> expresses,
      List<Start> starts,
      Map<String, DoubleSupplier> timings) {
    for (Query query : Benchmarks.queries()) {
      if (expresses.test(query)) {
        timings.put(
            language + "." + query,
            () ->
                Timer.micros(Map.of(language, engine), List.of(query), starts)
                    .values()
                    .iterator()
                    .next());
      }
    }
  }
}
