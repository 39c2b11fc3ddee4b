package io.tendrilgraph.process.optimizer.cost;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasKey;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IdPredicate;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Estimates the share of rows that meet a condition. Conditions are taken to be independent. */
public final class Selectivity {
  /** The share that is taken to equal one value, where no index can tell. */
  public static final double EQUALITY = 0.02;

  /** The share that is taken to pass any other test of a value. */
  public static final double RANGE = 0.4;

  /** The share that is taken to meet a condition of which nothing is known. */
  public static final double UNKNOWN = 0.5;

  private final Statistics statistics;
  private final ElementKind kind;
  private final @Nullable String label;

  /** For rows that are on elements of a kind and a label, or of any label if that is null. */
  public Selectivity(Statistics statistics, ElementKind kind, @Nullable String label) {
    this.statistics = statistics;
    this.kind = kind;
    this.label = label;
  }

  /** A number from 0 to 1. */
  public double of(Condition condition) {
    if (condition instanceof Junction junction) {
      return ofJunction(junction);
    } else if (condition instanceof Not not) {
      return 1 - of(not.condition());
    } else if (condition instanceof HasLabel has) {
      return ofLabels(has.test().onlyValues());
    } else if (condition instanceof HasId has) {
      List<?> ids = has.test().onlyValues();
      return ids == null ? RANGE : shareOf(ids.size());
    } else if (condition instanceof HasProperty has) {
      return ofProperty(has);
    } else if (condition instanceof HasKey has) {
      return shareOf((double) statistics.count(kind, label, has.key()));
    } else if (condition instanceof ValueMatches matches) {
      return ofTest(matches.test());
    } else if (condition instanceof IsKind
        || condition instanceof HasResult
        || condition instanceof SimplePath) {
      // These guard against odd rows, and usually drop few.
      return 1;
    }
    IndexPredicate implied =
        condition.indexPredicate(new ScanTarget(Current.INSTANCE, List.of(kind), label));
    return implied == null ? UNKNOWN : ofPredicate(implied);
  }

  private double ofPredicate(IndexPredicate predicate) {
    if (predicate instanceof IdPredicate id) {
      return id.end() == null ? shareOf(1) : EQUALITY;
    }
    boolean isKnown = predicate.operand() instanceof Constant;
    Condition given = predicate.example();
    if (given == null) {
      return UNKNOWN;
    }
    return !isKnown && given instanceof HasProperty has ? ofTest(has.test()) : of(given);
  }

  private double ofJunction(Junction junction) {
    double product = 1;
    for (Condition part : junction.conditions()) {
      product *= junction.all() ? of(part) : 1 - of(part);
    }
    return junction.all() ? product : 1 - product;
  }

  private double ofLabels(@Nullable List<?> names) {
    if (names == null) {
      return UNKNOWN;
    }
    if (label != null) {
      return names.stream().anyMatch(label::equals) ? 1 : 0;
    }
    double elements = 0;
    for (Object name : names) {
      elements += name instanceof String text ? (double) statistics.count(kind, text) : 0;
    }
    return shareOf(elements);
  }

  private double ofProperty(HasProperty has) {
    if (!statistics.isKnownName(has.key())) {
      return 0;
    }
    List<?> values = has.test().onlyValues();
    double hits =
        values == null
            ? Double.POSITIVE_INFINITY
            : statistics.indexHits(kind, label, has.key(), values);
    return hits < Double.POSITIVE_INFINITY ? shareOf(hits) : ofTest(has.test());
  }

  private static double ofTest(ValueTest test) {
    List<?> values = test.onlyValues();
    if (values == null) {
      return RANGE;
    }
    // The list can hold one value in several forms.
    long distinct = values.stream().map(Equality::key).distinct().count();
    return 1 - Math.pow(1 - EQUALITY, (double) distinct);
  }

  private double shareOf(double elements) {
    return Math.min(1, elements / Math.max(1.0, (double) statistics.count(kind, label)));
  }
}
