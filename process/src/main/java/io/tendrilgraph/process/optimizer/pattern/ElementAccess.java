package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Selectivity;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.stage.HashSeek;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way to the elements of one kind and label: a scan, which may use ids or an index, or
 * a join on a bound value, by an index or a hash table.
 */
public final class ElementAccess implements AccessPath {
  /** The cost of skipping a row in a scan, as a share of the cost of handing one on. */
  private static final double SKIP_COST = 0.05;

  /** How many elements a join is taken to find for one value. */
  private static final double JOIN_HITS = 2;

  /** An edge's ends take a read each, where a hop from a vertex gets them side by side. */
  private static final double EDGE_WEIGHT = 3;

  private static final double NO_INDEX = Double.POSITIVE_INFINITY;

  private final ElementKind kind;
  private final @Nullable String label;
  private final List<ScanPredicate> predicates;
  private final List<Condition> tests = new ArrayList<>();
  private final double all;
  private double rows;
  private double scanCost;
  private double fewestHits = NO_INDEX;
  private @Nullable ScanPredicate join;
  private boolean joinIsIndexed;
  private double cost;

  /** A null label stands for all. */
  public ElementAccess(
      ElementKind kind,
      @Nullable String label,
      List<ScanPredicate> predicates,
      JoinPlanner planner) {
    this.kind = kind;
    this.label = label;
    this.predicates = predicates;
    Statistics statistics = planner.statistics();
    all = (double) statistics.count(kind, label);
    rows = all;
    scanCost = all * SKIP_COST;
    for (ScanPredicate predicate : predicates) {
      String key = predicate.key();
      Operand equalTo = predicate.equalTo();
      if (key != null && !statistics.isKnownName(key)) {
        rows = 0;
        scanCost = 0;
      }
      if (predicate.test() != null) {
        addTest(predicate.test(), statistics);
      } else if (key != null
          && equalTo != null
          && !joinIsIndexed
          && planner.areBound(equalTo.reads())) {
        joinIsIndexed = statistics.hasEqualityIndex(kind, label, key);
        join = joinIsIndexed || join == null ? predicate : join;
      }
    }
    cost = rows + Math.min(scanCost, fewestHits * SKIP_COST);
    double joinCost = joinIsIndexed ? JOIN_HITS : JOIN_HITS + rows * Selectivity.EQUALITY;
    if (join != null && joinCost < Math.min(fewestHits, all)) {
      cost = Math.min(cost, joinCost);
    } else {
      join = null;
    }
  }

  private void addTest(Condition test, Statistics statistics) {
    double hits = NO_INDEX;
    double share = Selectivity.RANGE;
    if (test instanceof HasProperty has) {
      List<?> values = has.test().onlyValues();
      if (values != null) {
        hits = statistics.indexHits(kind, label, has.key(), values);
        share = Selectivity.EQUALITY;
      }
      if (hits == NO_INDEX && statistics.hasRangeIndex(kind, label, has.key())) {
        scanCost = Math.min(scanCost, all * share * SKIP_COST);
      }
    } else if (test instanceof HasId has) {
      List<?> ids = has.test().onlyValues();
      hits = ids == null ? NO_INDEX : ids.size();
    }
    // A scan reads the first index that it finds, so the most selective test goes first.
    tests.add(hits < fewestHits ? 0 : tests.size(), test);
    fewestHits = Math.min(fewestHits, hits);
    rows *= hits == NO_INDEX ? share : hits / Math.max(1, all);
  }

  ElementKind kind() {
    return kind;
  }

  /** The label, if this reads that label's elements with no help from ids or an equality index. */
  @Nullable String scannedLabel() {
    return join == null && fewestHits == NO_INDEX ? label : null;
  }

  @Override
  public double cost() {
    return kind == ElementKind.EDGE ? cost * EDGE_WEIGHT : cost;
  }

  @Override
  public List<ScanPredicate> predicates() {
    return predicates;
  }

  @Override
  public void addTo(PlanBuilder plan) {
    if (join == null) {
      Scan scan =
          new Scan(kind, null, label == null ? Junction.ALWAYS : IndexConditions.label(label));
      plan.add(scan.where(Junction.allOf(tests)));
      return;
    }
    HashSeek hashed =
        new HashSeek(
            kind,
            label,
            Objects.requireNonNull(join.key()),
            Objects.requireNonNull(join.equalTo()).expr());
    plan.add(joinIsIndexed ? hashed.asSeek() : hashed);
    plan.filter(Junction.allOf(tests));
  }
}
