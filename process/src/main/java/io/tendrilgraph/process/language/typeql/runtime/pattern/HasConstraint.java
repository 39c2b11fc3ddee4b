package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.expr.Owned;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.pattern.CustomConstraint;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.optimizer.pattern.ScanPredicate;
import io.tendrilgraph.process.optimizer.pattern.VariableKind;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $x has K value}: tests an element's attributes, or binds a variable to each of them. */
public final class HasConstraint implements CustomConstraint {
  private static final double TEST_ROWS = 0.4;
  private static final Cost ONE_KEY = Cost.connected(1);
  private static final Cost ALL_KEYS = Cost.connected(5);

  private final PatternVariable owner;
  private final Owned owned;
  private final Comparison comparison;
  private final Operand value;

  /** The variable that this binds to each attribute, unless something else binds it first. */
  private final @Nullable PatternVariable attribute;

  private final @Nullable String shownKey;
  private final Position at;
  private final List<PatternVariable> variables;

  private HasConstraint(
      PatternVariable owner,
      Owned owned,
      Comparison comparison,
      Operand value,
      @Nullable PatternVariable attribute,
      @Nullable String shownKey,
      Position at) {
    this.owner = owner;
    this.owned = owned;
    this.comparison = comparison;
    this.value = value;
    this.attribute = attribute;
    this.shownKey = shownKey;
    this.at = at;
    variables = PatternVariable.concat(List.of(owner), value.reads());
  }

  public static HasConstraint testing(
      PatternVariable owner, Owned owned, Comparison comparison, Operand value, Position at) {
    return new HasConstraint(owner, owned, comparison, value, null, null, at);
  }

  /** The attributes get {@code shownKey}, if there is one, in place of their own. */
  public static HasConstraint binding(
      PatternVariable owner,
      Owned owned,
      PatternVariable attribute,
      @Nullable String shownKey,
      Position at) {
    return new HasConstraint(
        owner, owned, Comparison.EQ, Operand.of(attribute), attribute, shownKey, at);
  }

  /** The key under which a {@code has} in scope would bind a variable, or null. */
  static @Nullable String keyOf(PatternVariable variable, JoinPlanner planner) {
    HasConstraint found =
        (HasConstraint)
            planner.findInScope(
                each -> each instanceof HasConstraint has && has.attribute == variable);
    return found == null ? null : found.shownKey;
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return attribute == null ? PatternVariable.firstUnbound(value.reads(), bound) : null;
  }

  @Override
  public boolean isFallible() {
    return value.fallible();
  }

  @Override
  public @Nullable Cost cost(JoinPlanner planner) {
    if (!planner.isBound(owner)) {
      return null;
    }
    if (attribute != null && !planner.isBound(attribute)) {
      return owned.key() == null ? ALL_KEYS : ONE_KEY;
    }
    return value.expr() instanceof Constant
        ? Cost.CONSTANT_TEST
        : Cost.of(value.fallible(), TEST_ROWS);
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    if (attribute != null && !plan.isBound(attribute)) {
      plan.add(owned.each(plan.read(owner), shownKey));
      plan.arrive(attribute, null);
      return;
    }
    String key = plainKey();
    HasProperty test =
        key == null ? null : ComparisonConstraint.propertyTest(key, comparison, value);
    if (test != null) {
      plan.narrow(owner, test);
    } else {
      plan.filter(owned.any(plan.read(owner), comparison, value.expr(), at));
    }
  }

  @Override
  public boolean startsFrom(PatternVariable variable) {
    return variable == owner;
  }

  @Override
  public @Nullable PatternVariable likelyStart() {
    return comparison == Comparison.EQ && value.expr() instanceof Constant ? owner : null;
  }

  @Override
  public void restrict(PatternVariable variable, Set<VariableKind> kinds, Statistics statistics) {
    if (variable == owner) {
      kinds.remove(VariableKind.VALUE);
    } else if (variable == attribute) {
      kinds.retainAll(EnumSet.of(VariableKind.VALUE));
    }
  }

  @Override
  public void addPredicates(PatternVariable element, JoinPlanner planner, List<ScanPredicate> out) {
    String key = plainKey();
    if (element == owner && key != null) {
      out.add(ComparisonConstraint.predicate(key, comparison, value, this));
      if (attribute != null) {
        ComparisonConstraint.addPredicates(attribute, key, planner, out);
      }
    }
  }

  /** A sort fails on values of several kinds, and so must then see them all. */
  @Override
  public @Nullable String sortKey(
      PatternVariable element, ElementKind kind, String label, Slot sorted, Statistics statistics) {
    String key = plainKey();
    if (element != owner || key == null || attribute == null || attribute.slot() != sorted) {
      return null;
    }
    List<Object> extremes = statistics.extremeValues(kind, label, key);
    return extremes != null
            && extremes.stream().allMatch(each -> Things.areOrdered(extremes.get(0), each))
        ? key
        : null;
  }

  /** The key, if this is about all the values under one key. */
  private @Nullable String plainKey() {
    return owned.onlyLists() ? null : owned.key();
  }

  @Override
  public String toString() {
    return owner + " has " + owned + " " + (attribute == null ? comparison + " " : "") + value;
  }
}
