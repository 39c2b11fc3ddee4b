package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.search.Searches;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the planner may know of the graph: label counts and indexes. A null label is any. */
final class Census {
  private static final int MOST_RUNS_COUNTED = 4;

  private final Execution execution;
  private final GraphReader reader;
  private final Refs run = new Refs();
  private final Map<List<?>, Boolean> probed = new HashMap<>();

  Census(Execution execution) {
    this.execution = execution;
    reader = execution.reader();
  }

  void poll() {
    execution.poll();
  }

  /** Never too low. */
  long estimate(ElementKind kind, @Nullable String label) {
    int id = idOf(label);
    return id == GraphReader.UNKNOWN_NAME ? 0 : reader.estimate(kind, id);
  }

  /** Whether some element has a label. Unlike an estimate, this is exact, and can take a scan. */
  boolean hasAny(ElementKind kind, String label) {
    return estimate(kind, label) > 0
        && probed.computeIfAbsent(
            List.of(kind, label),
            unused -> {
              RefCursor cursor = reader.scan(kind, idOf(label));
              run.clear();
              while (cursor.next(reader, run) && run.size() == 0) {
                poll();
              }
              return run.size() > 0;
            });
  }

  /** False only if nothing has ever had a label or key of this name. */
  boolean knows(String name) {
    return reader.nameId(name) != GraphReader.UNKNOWN_NAME;
  }

  /** About how many elements an equality index has for some values; infinite without an index. */
  double hits(ElementKind kind, @Nullable String label, String key, List<?> values) {
    RefCursor cursor = reader.lookup(kind, idOf(label), reader.nameId(key), values);
    if (cursor == null) {
      return Double.POSITIVE_INFINITY;
    }
    run.clear();
    for (int i = 0; i < MOST_RUNS_COUNTED; i++) {
      if (!cursor.next(reader, run)) {
        return run.size();
      }
    }
    return Math.max(run.size(), estimate(kind, label) * Clue.SHARE_EQUAL);
  }

  boolean hasEqualityIndex(ElementKind kind, @Nullable String label, String key) {
    return reader.lookup(kind, idOf(label), reader.nameId(key), List.of("")) != null;
  }

  boolean hasRangeIndex(ElementKind kind, @Nullable String label, String key) {
    return label != null
        && new Searches(reader, execution::poll).rangeIndexed(kind, label).contains(key);
  }

  private int idOf(@Nullable String label) {
    return label == null ? GraphReader.ANY : reader.nameId(label);
  }
}
