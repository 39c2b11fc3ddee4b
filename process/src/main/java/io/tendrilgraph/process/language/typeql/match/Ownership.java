package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.value.RelationTest;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $x has K value}: a test of an element's attributes, or a way to each of them. */
public final class Ownership extends Constraint {

  private static final double TEST = 0.4;
  private static final Cost ONE_KEY = Cost.connected(1);
  private static final Cost ALL_KEYS = Cost.connected(5);

  final Variable owner;
  final Owned owned;
  final Comparison comparison;
  final Operand value;

  /** The variable that this binds to each attribute, unless something else binds it first. */
  final @Nullable Variable attribute;

  final @Nullable String shownKey;
  private final Position at;

  private Ownership(
      Variable owner,
      Owned owned,
      Comparison comparison,
      Operand value,
      @Nullable Variable attribute,
      @Nullable String shownKey,
      Position at) {
    super(join(List.of(owner), value.reads()));
    this.owner = owner;
    this.owned = owned;
    this.comparison = comparison;
    this.value = value;
    this.attribute = attribute;
    this.shownKey = shownKey;
    this.at = at;
  }

  public static Ownership testing(
      Variable owner, Owned owned, Comparison comparison, Operand value, Position at) {
    return new Ownership(owner, owned, comparison, value, null, null, at);
  }

  /** The attributes get {@code shownKey}, if there is one, in place of their own. */
  public static Ownership binding(
      Variable owner, Owned owned, Variable attribute, @Nullable String shownKey) {
    return new Ownership(
        owner,
        owned,
        Comparison.EQ,
        Operand.of(attribute),
        attribute,
        shownKey,
        attribute.first().at());
  }

  boolean isEqualToConstant() {
    return comparison == Comparison.EQ && value.expr() instanceof Constant;
  }

  /** This as a condition that an index can serve, if it is one. */
  @Nullable HasProperty asProperty() {
    RelationTest test = value.test(comparison);
    String key = owned.key();
    return test == null || key == null || owned.onlyLists() ? null : new HasProperty(key, test);
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return attribute == null ? Variable.firstOutside(bound, value.reads()) : null;
  }

  @Override
  @Nullable Cost price(Planner planner) {
    if (!planner.has(owner)) {
      return null;
    }
    if (attribute != null && !planner.has(attribute)) {
      return owned.key() == null ? ALL_KEYS : ONE_KEY;
    }
    return value.expr() instanceof Constant ? Cost.CONSTANT_TEST : Cost.of(value.fallible(), TEST);
  }

  @Override
  boolean startsFrom(Variable variable) {
    return variable == owner;
  }

  @Override
  void restrict(Variable variable, Set<Nature> natures, Statistics statistics) {
    if (variable == owner) {
      natures.remove(Nature.ATTRIBUTE);
    } else if (variable == attribute) {
      natures.retainAll(EnumSet.of(Nature.ATTRIBUTE));
    }
  }

  @Override
  boolean isFallible() {
    return value.fallible();
  }

  @Override
  void apply(Planner planner, Progress progress) {
    HasProperty property = asProperty();
    if (attribute != null && !progress.has(attribute)) {
      progress.add(owned.each(progress.read(owner), shownKey));
      progress.arrive(attribute, null);
    } else if (property != null) {
      progress.narrow(owner, property);
    } else {
      progress.filter(owned.any(progress.read(owner), comparison, value.expr(), at));
    }
  }

  @Override
  public String toString() {
    return owner + " has " + owned + " " + (attribute == null ? comparison + " " : "") + value;
  }
}
