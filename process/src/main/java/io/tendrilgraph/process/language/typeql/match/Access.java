package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.PropertyPredicate;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The narrowest way to the elements of one kind and label that some clues allow. */
final class Access {
  /** Passing over a row in a scan costs this share of handing one on. */
  private static final double SCAN_SHARE = 0.05;

  /** How many elements a value of another row is taken to find. */
  private static final double JOIN_HITS = 2;

  /** An edge's ends take a read each, where a hop from a vertex gets them side by side. */
  private static final double EDGE_WEIGHT = 3;

  final ElementKind kind;
  private final @Nullable String label;
  private final List<Condition> tests = new ArrayList<>();
  private @Nullable Clue join;
  private boolean joinIsIndexed;
  private double cost;

  Access(ElementKind kind, @Nullable String label, List<Clue> clues, Planner planner) {
    this.kind = kind;
    this.label = label;
    Statistics statistics = planner.statistics;
    double all = (double) statistics.count(kind, label);
    double rows = all;
    double fewestHits = Double.POSITIVE_INFINITY;
    double scanned = all * SCAN_SHARE;
    for (Clue clue : clues) {
      HasProperty test = clue.asProperty();
      if (!statistics.isKnownName(clue.key())) {
        rows = 0;
        scanned = 0;
      }
      if (test != null) {
        List<?> values = test.test().onlyValues();
        double hits =
            values == null
                ? Double.POSITIVE_INFINITY
                : statistics.indexHits(kind, label, clue.key(), values);
        // A scan reads the first index that it finds.
        tests.add(hits < fewestHits ? 0 : tests.size(), test);
        fewestHits = Math.min(fewestHits, hits);
        double share = values == null ? Clue.SHARE_OTHER : Clue.SHARE_EQUAL;
        rows *= hits < Double.POSITIVE_INFINITY ? hits / Math.max(1, all) : share;
        if (hits == Double.POSITIVE_INFINITY && statistics.hasRangeIndex(kind, label, clue.key())) {
          scanned = Math.min(scanned, all * share * SCAN_SHARE);
        }
      } else if (clue.joins() && !joinIsIndexed && planner.hasAll(clue.operand().reads())) {
        joinIsIndexed = statistics.hasEqualityIndex(kind, label, clue.key());
        join = joinIsIndexed || join == null ? clue : join;
      }
    }
    cost = rows + Math.min(scanned, fewestHits * SCAN_SHARE);
    double joined = joinIsIndexed ? JOIN_HITS : JOIN_HITS + rows * Clue.SHARE_EQUAL;
    if (join != null && joined < Math.min(fewestHits, all)) {
      cost = Math.min(cost, joined);
    } else {
      join = null;
    }
  }

  double cost() {
    return kind == ElementKind.EDGE ? cost * EDGE_WEIGHT : cost;
  }

  /** Moves the rows to the elements. Clues with constants are met; the others must be tested. */
  void addTo(Progress progress) {
    if (join == null) {
      Scan scan =
          new Scan(kind, null, label == null ? Junction.ALWAYS : IndexConditions.label(label));
      progress.add(scan.where(Junction.allOf(tests)));
      return;
    }
    Expr wanted = new FunctionCall(Things.Unwrapping.VALUE, join.operand().expr());
    PropertyPredicate clue = new PropertyPredicate(join.key(), Relation.EQ, wanted);
    progress.add(
        joinIsIndexed
            ? new Seek(List.of(kind), label, List.of(clue))
            : new HashedSeek(kind, label, clue));
    progress.filter(Junction.allOf(tests));
  }
}
