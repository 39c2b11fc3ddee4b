package io.tendrilgraph.suite.bench.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The runner's command line after the workload's name, as {@code test-suite/benchmark} lists it.
 */
final class Options {
  private static final Set<String> FLAGS = Set.of("--all", "--explain", "--alone");
  private static final Set<String> VALUED = Set.of("--seconds", "--file", "--persons", "--csv");

  private final Map<String, String> given = new HashMap<>();
  private final List<Pattern> filters = new ArrayList<>();

  Options(List<String> words) {
    for (var rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (FLAGS.contains(word)) {
        given.put(word, "");
      } else if (VALUED.contains(word) && rest.hasNext()) {
        given.put(word, rest.next());
      } else if (word.startsWith("--")) {
        throw new IllegalArgumentException(
            word + (VALUED.contains(word) ? " needs a value" : " is not an option"));
      } else {
        filters.add(Pattern.compile(word));
      }
    }
  }

  boolean has(String flag) {
    return given.containsKey(flag);
  }

  Optional<String> value(String option) {
    return Optional.ofNullable(given.get(option));
  }

  Duration budget(int defaultSeconds) {
    return Duration.ofSeconds(value("--seconds").map(Integer::parseInt).orElse(defaultSeconds));
  }

  /** The queries in whose name or text a filter is found. */
  List<Query> select(List<Query> queries) {
    List<Query> selected =
        queries.stream()
            .filter(
                query ->
                    filters.isEmpty()
                        || filters.stream().anyMatch(filter -> matches(filter, query)))
            .toList();
    if (selected.isEmpty()) {
      throw new IllegalArgumentException("No query matches " + filters);
    }
    return selected;
  }

  /** Only a filter that has a parenthesis to find, such as {@code sack\(}, looks at the text. */
  private static boolean matches(Pattern filter, Query query) {
    return filter.matcher(filter.pattern().contains("\\(") ? query.text() : query.name()).find();
  }
}
