package io.tendrilgraph.process.language.json.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One part of a batch. */
public sealed interface Entry {
  JsonPath place();

  /** The queries among some entries, those in loops too, in order. */
  static List<Query> queries(List<Entry> entries) {
    List<Query> queries = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Query query) {
        queries.add(query);
      } else {
        queries.addAll(queries(((ForEach) entry).body()));
      }
    }
    return queries;
  }

  /** The variables that those queries name, in a new set. */
  static Set<String> names(List<Entry> entries) {
    return queries(entries).stream()
        .map(Query::name)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Steps whose result goes to a variable. */
  record Query(
      @Override JsonPath place, @Nullable String name, List<JsonStep> steps, @Nullable Guard guard)
      implements Entry {}

  /** Entries that run once for each object of an array parameter. */
  record ForEach(@Override JsonPath place, String parameter, List<Entry> body) implements Entry {}

  /**
   * An entry's condition: that a size is from {@code least} to {@code most}.
   *
   * @param variable null for the result of the entry before
   */
  record Guard(JsonPath place, @Nullable VariableName variable, long least, long most) {}
}
