package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the ways in which indexes can find the candidates of one scan, best first. With one way it
 * reads nothing; with several it goes by counts.
 *
 * @param label null for any
 */
record IndexChooser(
    GraphReader reader,
    ElementKind kind,
    @Nullable String label,
    int labelId,
    Requirements wanted,
    @Nullable TopN topN) {
  /** A lookup of so few entries costs less than looking for a better way. */
  private static final int FEW_ENTRIES = 64;

  /** An entry of an equality index costs about as much as this many rows of a scan. */
  private static final int ROWS_PER_ENTRY = 4;

  /** An entry of a range index costs about as much as this many of an equality index. */
  private static final int RANGE_ENTRY_COST = 4;

  private static final int MAX_UNION = 1024;

  /** Adds the paths. Each may give way, so the caller adds a scan after them. */
  void addPaths(List<AccessPath> paths) {
    Catalog catalog = ((Searches.Host) reader).catalog();
    List<AccessPath.EqualityIndex> lookups = lookups(catalog);
    List<String> rangeKeys = rangeKeys(catalog);
    if (lookups.size() == 1 && rangeKeys.isEmpty() && wanted.conditions().size() == 1) {
      paths.add(lookups.get(0));
      return;
    }
    AccessPath.EqualityIndex best = null;
    long cost = Long.MAX_VALUE;
    for (AccessPath.EqualityIndex lookup : lookups) {
      long own = lookup.cost(reader);
      if (own < cost) {
        best = lookup;
        cost = own;
      }
    }
    if (best == null || cost > FEW_ENTRIES) {
      boolean mayGain = best != null || !rangeKeys.isEmpty();
      AccessPath union = label == null && mayGain ? unionOfLabels(catalog, rangeKeys) : null;
      boolean scanIsQuicker = best != null && cost > rowsToScan() / ROWS_PER_ENTRY;
      if (union == null && (best == null || scanIsQuicker)) {
        union = unionOfBranches();
      }
      if (union != null) {
        paths.add(union);
        return;
      }
      addRangePaths(catalog, rangeKeys, cost, paths);
      best = scanIsQuicker ? null : best;
    }
    if (best != null) {
      paths.add(best);
    }
  }

  /** One for each set of keys that has an index and listed values. */
  private List<AccessPath.EqualityIndex> lookups(Catalog catalog) {
    List<AccessPath.EqualityIndex> lookups = new ArrayList<>(1);
    List<IndexDefinition> indexes = catalog.indexes();
    for (int i = 0; i < indexes.size(); i++) {
      IndexDefinition index = indexes.get(i);
      if (index.kind() == IndexKind.EQUALITY
          && mayServe(index)
          && !isAmong(index.keys(), lookups)) {
        List<List<?>> values = wanted.valuesUnder(index.keys());
        if (values != null) {
          lookups.add(new AccessPath.EqualityIndex(kind, label, labelId, index.keys(), values));
        }
      }
    }
    return lookups;
  }

  private boolean mayServe(IndexDefinition index) {
    return index.element() == kind
        && (label == null || index.label() == null || label.equals(index.label()));
  }

  private static boolean isAmong(List<String> keys, List<AccessPath.EqualityIndex> lookups) {
    for (int i = 0; i < lookups.size(); i++) {
      if (lookups.get(i).keys().equals(keys)) {
        return true;
      }
    }
    return false;
  }

  /** The keys that are tested or sorted by, and have a range index for a label that is wanted. */
  private List<String> rangeKeys(Catalog catalog) {
    List<String> keys = List.of();
    List<IndexDefinition> indexes = catalog.indexes();
    for (int i = 0; i < indexes.size(); i++) {
      IndexDefinition index = indexes.get(i);
      if (index.kind() == IndexKind.RANGE
          && mayServe(index)
          && !keys.contains(index.key())
          && isUsed(index.key())) {
        keys = new ArrayList<>(keys);
        keys.add(index.key());
      }
    }
    return keys;
  }

  private boolean isUsed(String key) {
    for (Condition condition : wanted.conditions()) {
      if (condition instanceof HasProperty has && has.key().equals(key)) {
        return true;
      }
    }
    return topN != null && topN.key().equals(key);
  }

  private long rowsToScan() {
    long rows = reader.estimate(kind, labelId);
    for (String key : wanted.keys(null)) {
      rows = Math.min(rows, reader.estimate(kind, labelId, reader.nameId(key)));
    }
    return rows;
  }

  /** {@code rivalCost} is that of the best lookup, beyond which a range gives way. */
  private void addRangePaths(
      Catalog catalog, List<String> keys, long rivalCost, List<AccessPath> paths) {
    long maxEntries = rivalCost / RANGE_ENTRY_COST;
    Map<String, ValueRange> ranges = new LinkedHashMap<>();
    for (String key : keys) {
      if (catalog.index(IndexKind.RANGE, kind, label, key) == null) {
        continue;
      }
      ValueRange range = wanted.rangeUnder(key);
      // In order, it reads about as many entries for each match as the label has rows for each.
      if (topN != null
          && topN.key().equals(key)
          && (double) topN.count() * reader.estimate(kind, labelId) / rivalCost < maxEntries) {
        ValueRange all =
            topN.sortsMissing() ? ValueRange.ANY.or(ValueRange.MISSING) : ValueRange.ANY;
        paths.add(new AccessPath.TopNIndex(kind, label, topN, range == null ? all : range));
      }
      if (range != null && !range.holdsAll()) {
        ranges.put(key, range);
      }
    }
    if (!ranges.isEmpty()) {
      paths.add(new AccessPath.RangeIndex(kind, label, ranges, maxEntries));
    }
  }

  /** Reads each label that can match in its own best way, if that lets some index serve. */
  private @Nullable AccessPath unionOfLabels(Catalog catalog, List<String> rangeKeys) {
    List<String> labels = wanted.labels();
    for (int i = 0; i < rangeKeys.size() && labels == null; i++) {
      String key = rangeKeys.get(i);
      if (catalog.index(IndexKind.RANGE, kind, null, key) == null && isNeeded(key)) {
        labels =
            Arrays.stream(reader.labelsWith(kind, reader.nameId(key)))
                .mapToObj(reader::name)
                .toList();
      }
    }
    if (labels == null || labels.size() > MAX_UNION) {
      return null;
    }
    List<List<AccessPath>> parts = new ArrayList<>();
    for (String each : labels) {
      parts.add(new AccessPlanner(kind, null, each, wanted.conditions(), topN).paths(reader));
    }
    return parts.stream().allMatch(part -> part.get(0).isScan())
        ? null
        : new AccessPath.Union(kind, parts);
  }

  private boolean isNeeded(String key) {
    return (topN != null && !topN.sortsMissing() && topN.key().equals(key))
        || wanted.conditions().stream().anyMatch(condition -> key.equals(condition.requiredKey()));
  }

  /** Reads each branch of an "or", if ids or an index serve them all. */
  private @Nullable AccessPath unionOfBranches() {
    for (Condition condition : wanted.conditions()) {
      if (condition instanceof Junction any && !any.all() && any.conditions().size() <= MAX_UNION) {
        List<List<AccessPath>> parts = new ArrayList<>();
        for (Condition branch : any.conditions()) {
          List<AccessPath> part = AccessPlanner.of(kind, label, branch, null).paths(reader);
          if (part.get(0).isScan()) {
            break;
          }
          parts.add(part);
        }
        if (parts.size() == any.conditions().size()) {
          return new AccessPath.Union(kind, parts);
        }
      }
    }
    return null;
  }
}
