package io.tendrilgraph.process.optimizer.cost;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.search.KeyOrder;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.TopNRequest;
import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Label counts, mean degrees and indexes, as one transaction sees them. Make a new one after a
 * write. A null label stands for all labels.
 */
public final class Statistics {

  private final GraphReader reader;
  private final Refs run = new Refs();
  private @Nullable Map<LabelKey, Boolean> labelsInUse;

  private record LabelKey(ElementKind kind, String label) {}

  public Statistics(GraphReader reader) {
    this.reader = reader;
  }

  /** About how many elements have a label. Never too low, so zero means that none has. */
  public long count(ElementKind kind, @Nullable String label) {
    int id = idOf(label);
    return id == GraphReader.UNKNOWN_NAME ? 0 : reader.estimate(kind, id);
  }

  /** As {@link #count(ElementKind, String)}, of the elements that have a property under a key. */
  public long count(ElementKind kind, @Nullable String label, String key) {
    return reader.estimate(kind, idOf(label), reader.nameId(key));
  }

  /** Whether some element has a label. Unlike {@link #count} this is exact, and can take a scan. */
  public boolean hasAny(ElementKind kind, String label) {
    if (count(kind, label) == 0) {
      return false;
    }
    if (labelsInUse == null) {
      labelsInUse = new HashMap<>();
    }
    return labelsInUse.computeIfAbsent(new LabelKey(kind, label), this::findsAny);
  }

  private boolean findsAny(LabelKey key) {
    RefCursor cursor = reader.scan(key.kind, idOf(key.label));
    run.clear();
    while (cursor.next(reader, run) && run.size() == 0) {
      Interruption.poll();
    }
    return run.size() > 0;
  }

  /** False only if nothing has ever had a label or key of this name. */
  public boolean isKnownName(String name) {
    return reader.nameId(name) != GraphReader.UNKNOWN_NAME;
  }

  /** Edges per vertex in one direction, if all edges of the label touch vertices of that label. */
  public double meanDegree(@Nullable String edgeLabel, @Nullable String vertexLabel) {
    return count(ElementKind.EDGE, edgeLabel)
        / Math.max(1.0, (double) count(ElementKind.VERTEX, vertexLabel));
  }

  /** About how many elements an equality index has for some values; infinite without an index. */
  public double indexHits(ElementKind kind, @Nullable String label, String key, List<?> values) {
    long cost =
        reader.lookupCost(kind, idOf(label), new int[] {reader.nameId(key)}, List.of(values));
    return cost == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) cost;
  }

  public boolean hasEqualityIndex(ElementKind kind, @Nullable String label, String key) {
    return label == null
        ? ((Searches.Host) reader).catalog().hasIndex(IndexKind.EQUALITY, kind, key)
        : index(IndexKind.EQUALITY, kind, label, key) != null;
  }

  /** Whether no two elements of the label have the same value under the key. */
  public boolean hasUniqueIndex(ElementKind kind, @Nullable String label, String key) {
    IndexDefinition index = index(IndexKind.EQUALITY, kind, label, key);
    return index != null && index.unique();
  }

  public boolean hasRangeIndex(ElementKind kind, @Nullable String label, String key) {
    return index(IndexKind.RANGE, kind, label, key) != null;
  }

  /**
   * The least and the greatest values under a key, and all those that its range index cannot place
   * between them. The index sorts by type first, so if these are of one type, all values are.
   *
   * @return null if there is no range index, or if a scan would be about as quick
   */
  public @Nullable List<Object> extremeValues(ElementKind kind, String label, String key) {
    if (!hasRangeIndex(kind, label, key)) {
      return null;
    }
    Searches searches = new Searches(reader, Interruption::poll);
    int keyId = reader.nameId(key);
    LongPredicate hasValue = ref -> reader.value(kind, ref, keyId) != null;
    run.clear();
    for (boolean descending : new boolean[] {false, true}) {
      RefCursor cursor =
          searches.topN(
              kind,
              label,
              key,
              ValueRange.ANY,
              new TopNRequest(1, descending, KeyOrder.SAME, hasValue));
      while (cursor != null && cursor.next(reader, run)) {
        Interruption.poll();
      }
      if (cursor == null || run.size() > count(kind, label) / 2) {
        return null;
      }
    }
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      Object stored = reader.value(kind, run.get(i), keyId);
      if (stored instanceof MultipleValues several) {
        several.values().stream().filter(Objects::nonNull).forEach(values::add);
      } else if (stored != null && stored != GraphReader.ABSENT) {
        values.add(stored);
      }
    }
    return values;
  }

  private @Nullable IndexDefinition index(
      IndexKind type, ElementKind kind, @Nullable String label, String key) {
    return ((Searches.Host) reader).catalog().index(type, kind, label, key);
  }

  private int idOf(@Nullable String label) {
    return label == null ? GraphReader.ANY : reader.nameId(label);
  }
}
