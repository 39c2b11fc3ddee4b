package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Condition;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** {@code a < b}. */
public final class Check extends Constraint {
  private static final double TEST = 0.3;

  final Operand left;
  final Comparison comparison;
  final Operand right;
  private final Condition condition;

  public Check(Operand left, Comparison comparison, Operand right, Position at) {
    super(join(left.reads(), right.reads()));
    this.left = left;
    this.comparison = comparison;
    this.right = right;
    condition = comparison.between(left.expr(), right.expr(), at);
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return Variable.firstOutside(bound, variables);
  }

  @Override
  Cost price(Planner planner) {
    return Cost.of(isFallible(), TEST);
  }

  @Override
  boolean isFallible() {
    return left.fallible() || right.fallible();
  }

  @Override
  void apply(Planner planner, Progress progress) {
    progress.filter(condition);
  }

  @Override
  public String toString() {
    return condition.toString();
  }
}
