package io.tendrilgraph.process.optimizer.cost;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.PropertyPredicate;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.RouteTree;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.CloseEdge;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.AnyRow;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Candidates;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.plan.stage.HashSeek;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.LastRow;
import io.tendrilgraph.process.plan.stage.MultiHop;
import io.tendrilgraph.process.plan.stage.PerIteration;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Restart;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.process.plan.stage.Search;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.search.SearchRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how many rows, counted by bulk, come out of a stage. A stage that is not listed here,
 * and is no {@link EstimatedStage}, is taken to give one row for each that goes in.
 */
public final class RowEstimator {
  /** The share of rows that is taken to have a key of its own, in a group or a dedup. */
  private static final double DISTINCT_SHARE = 0.1;

  /** How many items a list is taken to have, and how many rows a computed limit to keep. */
  private static final double LIST_SIZE = 10;

  /** How many properties an element is taken to have. */
  private static final double PROPERTIES = 5;

  /** Keeps the estimates of deep loops finite. */
  private static final double MAX_ROWS = 1e18;

  private interface Estimate<S> {
    double rowsOut(RowEstimator estimator, S stage, double rowsIn);
  }

  private static final Map<Class<?>, Estimate<Stage>> ESTIMATES = new HashMap<>();

  static {
    register(SingleRow.class, (self, stage, rows) -> 1);
    register(Restart.class, (self, stage, rows) -> 1);
    register(Scan.class, (self, scan, rows) -> rows * atMost(scan.topN(), self.found(scan)));
    register(Seek.class, (self, seek, rows) -> rows * atMost(seek.topN(), self.found(seek)));
    register(Sort.class, (self, sort, rows) -> Math.min(rows, (double) sort.limit()));
    register(
        HashSeek.class,
        (self, seek, rows) ->
            rows
                * Selectivity.EQUALITY
                * (double) self.statistics.count(seek.kind(), seek.label()));
    register(ScanEntry.class, (self, entry, rows) -> self.rowsOut(entry.forwards(), rows));
    register(Candidates.class, (self, found, rows) -> self.rowsOut(found.members(), rows));
    register(LabelMatch.class, RowEstimator::match);
    register(CloseEdge.class, (self, edge, rows) -> rows * DISTINCT_SHARE);
    register(Search.class, RowEstimator::search);
    register(
        Hop.class,
        (self, hop, rows) -> rows * self.degree(EdgeSelector.of(hop.direction(), hop.labels())));
    register(MultiHop.class, (self, hop, rows) -> rows * self.degree(hop.selectors()));
    register(
        EdgeEnds.class, (self, ends, rows) -> ends.direction() == Direction.BOTH ? 2 * rows : rows);
    register(
        Values.class,
        (self, values, rows) ->
            rows * (values.keys().isEmpty() ? PROPERTIES : values.keys().size()));
    register(Unnest.class, (self, unnest, rows) -> rows * size(unnest.list()));
    register(Filter.class, (self, filter, rows) -> rows * self.selectivity(filter.condition()));
    register(
        Range.class,
        (self, range, rows) ->
            Math.max(0, Math.min(rows, (double) range.high()) - (double) range.low()));
    register(ComputedRange.class, (self, range, rows) -> Math.min(rows, LIST_SIZE));
    register(
        AssertRowCount.class,
        (self, bounds, rows) ->
            Math.max((double) bounds.least(), Math.min(rows, (double) bounds.most())));
    register(LastRow.class, (self, stage, rows) -> Math.min(rows, 1));
    register(Count.class, (self, stage, rows) -> 1);
    register(AnyRow.class, (self, stage, rows) -> 1);
    register(Aggregate.class, (self, stage, rows) -> 1);
    register(RouteTree.class, (self, stage, rows) -> 1);
    register(Group.class, (self, group, rows) -> group.keys().isEmpty() ? 1 : distinct(rows));
    register(Dedup.class, RowEstimator::dedup);
    register(Branch.class, RowEstimator::branch);
    register(FirstMatch.class, RowEstimator::firstMatch);
    register(PerIteration.class, (self, stage, rows) -> self.rowsOut(stage.plan(), rows));
    register(Loop.class, (self, loop, rows) -> rows * LoopEstimates.perRow(loop, self));
    register(Walk.class, (self, walk, rows) -> rows * LoopEstimates.perRow(walk, self));
    register(Drop.class, (self, stage, rows) -> 0);
  }

  @SuppressWarnings("unchecked") // An estimate is only given stages of its class.
  private static <S extends Stage> void register(Class<S> type, Estimate<S> estimate) {
    ESTIMATES.put(type, (Estimate<Stage>) estimate);
  }

  private static double atMost(@Nullable TopN topN, double rows) {
    return topN == null ? rows : Math.min(rows, (double) topN.count());
  }

  private final Statistics statistics;

  public RowEstimator(Statistics statistics) {
    this.statistics = statistics;
  }

  public Statistics statistics() {
    return statistics;
  }

  /** The rows that come out of a plan's last stage. */
  public double rowsOut(Plan plan, double rowsIn) {
    double rows = rowsIn;
    for (Stage stage : plan.stages()) {
      rows = rowsOut(stage, rows);
    }
    return rows;
  }

  /** A finite number from 0 up, which can have a fraction. */
  public double rowsOut(Stage stage, double rowsIn) {
    if (stage instanceof EstimatedStage own) {
      return Math.min(MAX_ROWS, own.rowsOut(this, rowsIn));
    }
    Estimate<Stage> estimate = ESTIMATES.get(stage.getClass());
    return estimate == null ? rowsIn : Math.min(MAX_ROWS, estimate.rowsOut(this, stage, rowsIn));
  }

  /** The share of rows that meet a condition, where it is not known what they are on. */
  public double selectivity(Condition condition) {
    String label = requiredLabel(condition);
    boolean onEdges =
        label != null
            && statistics.count(ElementKind.VERTEX, label) == 0
            && statistics.count(ElementKind.EDGE, label) > 0;
    return new Selectivity(statistics, onEdges ? ElementKind.EDGE : ElementKind.VERTEX, null)
        .of(condition);
  }

  private double found(Scan scan) {
    if (scan.ids() != null) {
      // Whoever names ids expects them to have the label that is asked for.
      Selectivity tests = new Selectivity(statistics, scan.kind(), requiredLabel(scan.condition()));
      return scan.ids().size() * tests.of(scan.condition());
    }
    String label = requiredLabel(scan.condition());
    return (double) statistics.count(scan.kind(), label)
        * new Selectivity(statistics, scan.kind(), label).of(scan.condition());
  }

  /** A seek gives the candidates that its indexes leave, less those that fail its condition. */
  private double found(Seek seek) {
    double total = 0;
    for (ElementKind kind : seek.kinds()) {
      double all = (double) statistics.count(kind, seek.label());
      double fewest = all;
      for (IndexPredicate predicate : seek.predicates()) {
        fewest = Math.min(fewest, candidates(kind, seek.label(), predicate, all));
      }
      total +=
          Math.min(
              fewest, all * new Selectivity(statistics, kind, seek.label()).of(seek.condition()));
    }
    return total;
  }

  private double candidates(
      ElementKind kind, @Nullable String label, IndexPredicate predicate, double all) {
    Condition known =
        predicate.operand() instanceof Constant constant
            ? predicate.given(constant.constant())
            : null;
    if (known instanceof HasId
        || (known instanceof HasProperty has && isIndexed(kind, label, has))) {
      return all * new Selectivity(statistics, kind, label).of(known);
    }
    if (!(predicate instanceof PropertyPredicate property)) {
      // Every other predicate on a value that is computed for each row names an id.
      return predicate.operand() instanceof Constant ? all : 1;
    }
    boolean equality = property.relation() == Relation.EQ || property.relation() == Relation.IS_IN;
    if (property.relation() == Relation.EQ
        && statistics.hasUniqueIndex(kind, label, property.key())) {
      return 1;
    }
    if (statistics.hasRangeIndex(kind, label, property.key())
        || (equality && statistics.hasEqualityIndex(kind, label, property.key()))) {
      return all * (equality ? Selectivity.EQUALITY : Selectivity.RANGE);
    }
    return all;
  }

  private boolean isIndexed(ElementKind kind, @Nullable String label, HasProperty has) {
    return statistics.hasRangeIndex(kind, label, has.key())
        || (has.test().onlyValues() != null && statistics.hasEqualityIndex(kind, label, has.key()));
  }

  /** The one label that a condition allows, or null. */
  private static @Nullable String requiredLabel(Condition condition) {
    for (Condition part : Junction.conjuncts(condition)) {
      String name = part.requiredLabel();
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  private double match(LabelMatch match, double rowsIn) {
    double rows = rowsIn;
    for (Clause clause : match.clauses()) {
      rows = rowsOut(clause.body(), rows);
    }
    return rows;
  }

  private double search(Search search, double rows) {
    SearchRequest request = search.request();
    double ranked =
        search.ranksInput() ? rows : (double) statistics.count(request.element(), request.label());
    return Math.min(ranked, (double) Math.max(0, request.k()));
  }

  private double degree(List<EdgeSelector> selectors) {
    double degree = 0;
    for (EdgeSelector edges : selectors) {
      degree +=
          statistics.meanDegree(edges.label(), null)
              * (edges.direction() == Direction.BOTH ? 2 : 1);
    }
    return degree;
  }

  private static double size(Expr list) {
    if (list instanceof Constant constant) {
      return constant.constant() instanceof Collection<?> items ? items.size() : 1;
    }
    return list instanceof ListOf items ? items.items().size() : LIST_SIZE;
  }

  private double dedup(Dedup dedup, double rows) {
    if (dedup.key() != Current.INSTANCE) {
      return distinct(rows);
    }
    // The number of different vertices among so many drawn at random.
    double vertices = Math.max(1.0, (double) statistics.count(ElementKind.VERTEX, null));
    return rows <= 1 ? rows : Math.max(1, -vertices * Math.expm1(-rows / vertices));
  }

  private static double distinct(double rows) {
    return Math.max(Math.min(rows, 1), rows * DISTINCT_SHARE);
  }

  private double branch(Branch branch, double rows) {
    double total = 0;
    for (int arm = 0; arm < branch.arms().size(); arm++) {
      total += rowsOut(branch.arms().get(arm), rows * share(branch, arm));
    }
    return total;
  }

  /** The share of a branch's input that goes down one arm. */
  private double share(Branch branch, int arm) {
    if (branch.router() instanceof Router.IfElse choice) {
      double holds = selectivity(choice.condition());
      return (choice.thenArm() == arm ? holds : 0) + (choice.elseArm() == arm ? 1 - holds : 0);
    }
    return branch.router() == Router.Union.INSTANCE ? 1 : 1.0 / branch.arms().size();
  }

  private double firstMatch(FirstMatch stage, double rows) {
    double total = 0;
    double unmatched = rows;
    for (Plan alternative : stage.alternatives()) {
      double perRow = rowsOut(alternative, 1);
      total += unmatched * perRow;
      unmatched *= Math.max(0, 1 - perRow);
    }
    return stage.orRow() ? total + unmatched : total;
  }
}
