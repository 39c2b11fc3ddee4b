package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the {@link AccessPath} to the elements of one kind that may meet some conditions. It asks
 * the catalog each time, since a plan can outlive an index.
 */
public final class AccessPlanner {
  private final ElementKind kind;
  private final @Nullable List<?> listedIds;
  private final @Nullable ResolvedName label;
  private final List<Condition> conditions;
  private final @Nullable TopN topN;

  AccessPlanner(
      ElementKind kind,
      @Nullable List<?> listedIds,
      @Nullable String label,
      List<Condition> conditions,
      @Nullable TopN topN) {
    this.kind = kind;
    this.listedIds = listedIds;
    this.label = label == null ? null : new ResolvedName(label);
    this.conditions = conditions;
    this.topN = topN;
  }

  public static AccessPlanner of(Scan scan) {
    List<Condition> conditions = new ArrayList<>(Junction.conjuncts(scan.condition()));
    String label = null;
    for (int i = 0; i < conditions.size() && label == null && scan.ids() == null; i++) {
      label = conditions.get(i).requiredLabel();
      if (label != null) {
        conditions.remove(i);
      }
    }
    return new AccessPlanner(scan.kind(), scan.ids(), label, conditions, scan.topN());
  }

  /** Says how a stage would find its elements now, or returns null if it is no scan or seek. */
  public static @Nullable String describe(Stage stage, GraphReader reader) {
    if (stage instanceof Scan scan) {
      return of(scan).paths(reader).get(0).toString();
    }
    if (!(stage instanceof Seek seek)) {
      return null;
    }
    List<Condition> conditions = new ArrayList<>();
    for (IndexPredicate predicate : seek.predicates()) {
      Condition condition = predicate.example();
      if (condition != null) {
        conditions.add(condition);
      }
    }
    Set<String> paths = new LinkedHashSet<>();
    for (ElementKind kind : seek.kinds()) {
      AccessPlanner planner = new AccessPlanner(kind, null, seek.label(), conditions, seek.topN());
      if (!planner.findsNothing(reader)) {
        paths.add(planner.paths(reader).get(0).toString());
      }
    }
    return paths.isEmpty() ? "no such elements" : String.join(" and ", paths);
  }

  /** What the candidates must still be tested for. They all have the label. */
  Condition leftToTest() {
    return Junction.allOf(conditions);
  }

  /** Whether no element of the kind has the label. */
  boolean findsNothing(GraphReader reader) {
    int labelId = labelId(reader);
    return labelId == GraphReader.UNKNOWN_NAME || reader.estimate(kind, labelId) == 0;
  }

  /**
   * Opens the best path that does not give way.
   *
   * @param passes whether a candidate's ref meets the whole condition; only a top-N read asks
   */
  public RefCursor open(Execution execution, LongPredicate passes) {
    for (AccessPath path : paths(execution.reader())) {
      RefCursor cursor = path.open(execution, passes);
      if (cursor != null) {
        return cursor;
      }
    }
    throw new IllegalStateException("The last access path never gives way");
  }

  /** The paths that can serve, best first. */
  private List<AccessPath> paths(GraphReader reader) {
    if (listedIds != null) {
      return List.of(new AccessPath.ListedIds(kind, listedIds));
    }
    int labelId = labelId(reader);
    for (Condition condition : conditions) {
      List<Object> ids = condition instanceof HasId has ? storedIds(has) : null;
      if (ids != null) {
        return List.of(new AccessPath.ByIds(kind, labelId, ids));
      }
    }

    String name = label == null ? null : label.text();
    List<AccessPath> paths = new ArrayList<>(2);
    for (Condition condition : conditions) {
      if (condition instanceof HasProperty has && hasIndex(reader, IndexKind.EQUALITY, has.key())) {
        List<?> values = has.test().onlyValues();
        if (values != null) {
          paths.add(new AccessPath.EqualityIndex(kind, name, labelId, has.key(), values));
        }
      }
    }
    if (name != null) {
      addRangePaths(reader, name, paths);
    }
    paths.add(new AccessPath.TableScan(kind, labelId));
    return paths;
  }

  private void addRangePaths(GraphReader reader, String name, List<AccessPath> paths) {
    Map<String, ValueRange> ranges = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      if (condition instanceof HasProperty has && hasIndex(reader, IndexKind.RANGE, has.key())) {
        // Each of a multi-property's values may pass a different test.
        ranges.merge(has.key(), has.test().range(), (a, b) -> a.and(b).or(ValueRange.SEVERAL));
      }
    }
    if (topN != null && hasIndex(reader, IndexKind.RANGE, topN.key())) {
      ValueRange all = topN.sortsMissing() ? ValueRange.ANY.or(ValueRange.MISSING) : ValueRange.ANY;
      paths.add(new AccessPath.TopNIndex(kind, name, topN, ranges.getOrDefault(topN.key(), all)));
    }
    ranges.forEach(
        (key, range) -> {
          if (!range.holdsAll()) {
            paths.add(new AccessPath.RangeIndex(kind, name, key, range));
          }
        });
  }

  private boolean hasIndex(GraphReader reader, IndexKind type, String key) {
    return ((Searches.Host) reader)
            .catalog()
            .index(type, kind, label == null ? null : label.text(), key)
        != null;
  }

  private int labelId(GraphReader reader) {
    return label == null ? GraphReader.ANY : label.id(reader);
  }

  /** Every stored id that could pass the test, or null if they cannot be listed. */
  private static @Nullable List<Object> storedIds(HasId has) {
    List<?> values = has.test().onlyValues();
    if (values == null) {
      return null;
    }
    List<Object> ids = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Long || value instanceof Integer) {
        ids.add(((Number) value).longValue());
      } else if (value instanceof Number) {
        // One float can equal many whole numbers.
        return null;
      } else if (value instanceof UUID) {
        ids.add(value);
      } else if (value instanceof String text) {
        ids.add(text);
        parseId(text).ifPresent(ids::add);
      }
    }
    return ids;
  }

  private static Optional<Object> parseId(String text) {
    try {
      return Optional.of(text.lastIndexOf('-') > 0 ? UUID.fromString(text) : Long.valueOf(text));
    } catch (IllegalArgumentException neither) {
      return Optional.empty();
    }
  }
}
