package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.optimizer.cost.Selectivity;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Estimates what conditions cost and how many rows they keep. One unit of work is one row made. */
final class FilterCosts {
  static final double OPEN_LIST = 6;
  private static final double READ_PROPERTY = 3;
  private static final double READ_DEGREE = 2;
  private static final double UNKNOWN_PLAN = 40;

  private record Asked(Condition condition, ElementKind kind, @Nullable String label) {}

  /** The share of rows that pass, and the work for each row tested. */
  record Estimate(double share, double work) {}

  private final Statistics statistics;

  /** Each can take a probe of an index, and is asked for several times. */
  private final Map<Asked, Double> shares = new HashMap<>();

  FilterCosts(Statistics statistics) {
    this.statistics = statistics;
  }

  Statistics statistics() {
    return statistics;
  }

  /**
   * For rows on elements of a kind, and of a label if that is known. A condition that names a label
   * is taken to be asked of such elements mostly.
   */
  Estimate of(Condition condition, ElementKind kind, @Nullable String label) {
    if (condition instanceof Junction junction) {
      return ofJunction(junction, kind, label == null ? labelOf(junction) : label);
    }
    if (condition instanceof Not not) {
      Estimate inner = of(not.condition(), kind, label);
      return new Estimate(1 - inner.share, inner.work);
    }
    Link link = Link.of(condition, kind);
    if (link != null) {
      return ofLink(link, kind, label);
    }
    List<Object> ids = namedIds(condition, kind);
    if (ids != null) {
      return new Estimate(Math.min(1, ids.size() / population(kind, label)), READ_PROPERTY);
    }
    double work =
        condition.contains(Plan.class)
            ? (condition.contains(Hop.class) && !isDegreeTest(condition)
                ? UNKNOWN_PLAN
                : READ_PROPERTY)
            : condition instanceof HasLabel ? 1 : READ_PROPERTY;
    return new Estimate(share(condition, kind, label), work);
  }

  private double share(Condition condition, ElementKind kind, @Nullable String label) {
    return shares.computeIfAbsent(
        new Asked(condition, kind, label),
        asked -> new Selectivity(statistics, kind, label).of(condition));
  }

  private static boolean isDegreeTest(Condition condition) {
    return condition instanceof Exists exists
        && exists.plan().stages().size() > 1
        && exists.plan().stages().get(0) instanceof Hop
        && (exists.plan().stages().get(1) instanceof Count
            || exists.plan().stages().get(1) instanceof Range);
  }

  private Estimate ofJunction(Junction junction, ElementKind kind, @Nullable String label) {
    double undecided = 1;
    double work = 0;
    for (Condition part : junction.conditions()) {
      Estimate estimate = of(part, kind, label);
      work += undecided * estimate.work;
      undecided *= junction.all() ? estimate.share : 1 - estimate.share;
    }
    return new Estimate(junction.all() ? undecided : 1 - undecided, work);
  }

  private Estimate ofLink(Link link, ElementKind kind, @Nullable String label) {
    Estimate near = of(link.near(), kind, label);
    double degree = degree(link.move(), label);
    List<String> edgeLabels = Link.edgeLabelsAfter(link.move());
    Estimate far =
        of(
            link.far(),
            link.farKind(),
            edgeLabels.size() == 1 ? edgeLabels.get(0) : labelOf(link.far()));
    double work = far.work == 0 ? READ_DEGREE : OPEN_LIST + degree * (1 + far.work);
    return new Estimate(
        near.share * -Math.expm1(-degree * far.share), near.work + near.share * work);
  }

  /**
   * About how many rows a move makes of one, which is on an element of a label if that is known.
   */
  double degree(Stage move, @Nullable String label) {
    if (move instanceof EdgeEnds ends) {
      return ends.direction() == Direction.BOTH ? 2 : 1;
    }
    double degree = 0;
    for (EdgeSelector way : Link.ways(move)) {
      // Edges of every label are spread over vertices of every label.
      double mean = statistics.meanDegree(way.label(), way.label() == null ? null : label);
      degree += way.direction() == Direction.BOTH ? 2 * mean : mean;
    }
    return degree;
  }

  double population(ElementKind kind, @Nullable String label) {
    return Math.max(1.0, (double) statistics.count(kind, label));
  }

  /** About how many elements a scan must test, given the ids and the indexes that can serve it. */
  double candidates(Condition condition, ElementKind kind) {
    String label = labelOf(condition);
    double all = population(kind, label);
    double fewest = all;
    for (Condition part : Junction.conjuncts(condition)) {
      List<?> ids = part instanceof HasId has ? has.test().onlyValues() : namedIds(part, kind);
      if (ids != null) {
        fewest = Math.min(fewest, ids.size());
      } else if (part instanceof HasProperty has && isIndexed(has, kind, label)) {
        fewest = Math.min(fewest, all * share(has, kind, label));
      }
    }
    return fewest;
  }

  private boolean isIndexed(HasProperty has, ElementKind kind, @Nullable String label) {
    return isLookup(has, kind, label)
        || (statistics.hasRangeIndex(kind, label, has.key()) && !has.test().range().holdsAll());
  }

  boolean isLookup(HasProperty has, ElementKind kind, @Nullable String label) {
    return statistics.hasEqualityIndex(kind, label, has.key()) && has.test().onlyValues() != null;
  }

  /** The ids of the elements that a condition such as {@code is(v)} lists, or null. */
  static @Nullable List<Object> namedIds(Condition condition, ElementKind kind) {
    List<?> values =
        condition instanceof ValueMatches matches && matches.expr() == Current.INSTANCE
            ? matches.test().onlyValues()
            : null;
    if (values == null) {
      return null;
    }
    List<Object> ids = new ArrayList<>();
    for (Object value : values) {
      if (kind == ElementKind.VERTEX ? value instanceof Vertex : value instanceof Edge) {
        ids.add(((Element) value).id());
      }
    }
    return ids;
  }

  /** The one label that a condition allows, or null. */
  static @Nullable String labelOf(Condition condition) {
    for (Condition part : Junction.conjuncts(condition)) {
      String label = part.requiredLabel();
      if (label != null) {
        return label;
      }
    }
    return null;
  }
}
