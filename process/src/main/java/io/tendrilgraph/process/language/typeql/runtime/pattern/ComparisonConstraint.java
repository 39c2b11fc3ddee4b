package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.optimizer.pattern.ConstraintPlanner;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.ScanPredicate;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.pattern.ConditionConstraint;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.value.RelationTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code a < b}. A comparison of an attribute can narrow the scan for its owner. */
public final class ComparisonConstraint extends ConditionConstraint {
  private final Operand left;
  private final Comparison comparison;
  private final Operand right;

  public ComparisonConstraint(Operand left, Comparison comparison, Operand right, Position at) {
    super(
        comparison.between(left.expr(), right.expr(), at),
        PatternVariable.concat(left.reads(), right.reads()),
        left.fallible() || right.fallible());
    this.left = left;
    this.comparison = comparison;
    this.right = right;
  }

  /** Adds what the pending comparisons of an attribute say of its owner's values under a key. */
  static void addPredicates(
      PatternVariable attribute, String key, JoinPlanner planner, List<ScanPredicate> out) {
    for (ConstraintPlanner pending : planner.pending()) {
      if (pending.constraint() instanceof ComparisonConstraint test) {
        Comparison mirrored = test.comparison.mirrored();
        if (test.left.variable() == attribute) {
          out.add(predicate(key, test.comparison, test.right, null));
        } else if (test.right.variable() == attribute && mirrored != null) {
          out.add(predicate(key, mirrored, test.left, null));
        }
      }
    }
  }

  /** That some value under a key passes a comparison, which is all that {@code source} says. */
  static ScanPredicate predicate(
      String key, Comparison comparison, Operand operand, @Nullable ConstraintPlanner source) {
    HasProperty test = propertyTest(key, comparison, operand);
    if (test != null) {
      return ScanPredicate.testing(test, source);
    }
    if (comparison != Comparison.EQ || operand.expr() instanceof Constant) {
      return ScanPredicate.having(key);
    }
    Expr value = new FunctionCall(Things.Unwrapping.DEEP_VALUE, operand.expr());
    return ScanPredicate.joining(
        key, new Operand(value, operand.reads(), null, operand.fallible()));
  }

  /**
   * The comparison as a test that an index can serve; null unless the operand is a fit constant.
   */
  static @Nullable HasProperty propertyTest(String key, Comparison comparison, Operand operand) {
    RelationTest test =
        operand.expr() instanceof Constant constant
            ? comparison.against(constant.constant())
            : null;
    return test == null ? null : new HasProperty(key, test);
  }
}
