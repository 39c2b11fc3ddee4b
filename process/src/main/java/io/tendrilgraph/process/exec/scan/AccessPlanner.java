package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    return scan.ids() == null
        ? of(scan.kind(), null, scan.condition(), scan.topN())
        : new AccessPlanner(
            scan.kind(), scan.ids(), null, Junction.conjuncts(scan.condition()), scan.topN());
  }

  /** With a null label, it takes one from the condition if it can. */
  static AccessPlanner of(
      ElementKind kind, @Nullable String label, Condition condition, @Nullable TopN topN) {
    List<Condition> conditions = new ArrayList<>(Junction.conjuncts(condition));
    String found = label;
    for (int i = 0; i < conditions.size() && found == null; i++) {
      found = conditions.get(i).requiredLabel();
      if (found != null) {
        conditions.remove(i);
      }
    }
    return new AccessPlanner(kind, null, found, conditions, topN);
  }

  /** Says how a stage would find its elements now, or returns null if it is no scan or seek. */
  public static @Nullable String describe(Stage stage, GraphReader reader) {
    if (stage instanceof Scan scan) {
      return of(scan).paths(reader).get(0).describe(reader);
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
        paths.add(planner.paths(reader).get(0).describe(reader));
      }
    }
    return paths.isEmpty() ? "no such elements" : String.join(" and ", paths);
  }

  /** What the candidates must still be tested for. They all have the label. */
  Condition leftToTest() {
    return Junction.allOf(conditions);
  }

  /**
   * How many candidates there are, if they are all the elements of a label and the store knows;
   * else -1.
   */
  long knownCount(GraphReader reader) {
    return listedIds == null && conditions.isEmpty() && topN == null
        ? reader.knownCount(kind, labelId(reader))
        : -1;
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
    return AccessPath.openFirst(paths(execution.reader()), execution, passes);
  }

  /** As {@link #open}, for the refs from {@code from} up to but not including {@code to}. */
  RefCursor openPart(Execution execution, LongPredicate passes, long from, long to) {
    List<AccessPath> paths = paths(execution.reader());
    if (paths.get(0) instanceof AccessPath.TableScan table) {
      return execution.reader().scan(kind, table.labelId(), from, to);
    }
    RefCursor all = AccessPath.openFirst(paths, execution, passes);
    return (reader, out) -> {
      int kept = out.size();
      boolean more = all.next(reader, out);
      long[] refs = out.array();
      for (int i = kept; i < out.size(); i++) {
        if (refs[i] >= from && refs[i] < to) {
          refs[kept++] = refs[i];
        }
      }
      out.resize(kept);
      return more;
    };
  }

  /** The paths that can serve, best first. */
  List<AccessPath> paths(GraphReader reader) {
    if (listedIds != null) {
      return List.of(new AccessPath.ListedIds(kind, listedIds));
    }
    int labelId = labelId(reader);
    Requirements wanted = new Requirements(conditions);
    List<Object> ids = wanted.ids();
    if (ids != null) {
      return List.of(new AccessPath.ByIds(kind, labelId, ids));
    }
    List<AccessPath> paths = new ArrayList<>(2);
    if (!conditions.isEmpty() || topN != null) {
      new IndexChooser(reader, kind, label == null ? null : label.text(), labelId, wanted, topN)
          .addPaths(paths);
    }
    paths.add(
        new AccessPath.TableScan(
            kind, labelId, wanted, topN == null || topN.sortsMissing() ? null : topN.key()));
    return paths;
  }

  private int labelId(GraphReader reader) {
    return label == null ? GraphReader.ANY : label.id(reader);
  }
}
