package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.typeql.runtime.expr.IsOfType;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.pattern.CustomConstraint;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $x is $y}. Either side can give the other its value. */
public record IsConstraint(PatternVariable left, PatternVariable right)
    implements CustomConstraint {
  private static final Cost COST = Cost.connected(0.3);

  @Override
  public List<PatternVariable> variables() {
    return List.of(left, right);
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return left.isIn(bound) || right.isIn(bound) ? null : left;
  }

  @Override
  public Cost cost(JoinPlanner planner) {
    return COST;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    if (plan.isBound(left) && plan.isBound(right)) {
      plan.filter(new Same(plan.read(left), plan.read(right)));
      return;
    }
    PatternVariable unbound = plan.isBound(left) ? right : left;
    plan.add(new Project(plan.read(unbound == left ? right : left)));
    // A later has would compare by value alone, so the key that it would have given is tested here.
    String key = HasConstraint.keyOf(unbound, planner);
    if (key != null) {
      plan.filter(IsOfType.attribute(Current.INSTANCE, key));
    }
    plan.arrive(unbound, null);
  }

  @Override
  public String toString() {
    return left + " is " + right;
  }

  /** Unlike {@code ==}, this tells attributes with different keys apart. */
  private record Same(Expr left, Expr right) implements CustomCondition {
    @Override
    public RowTest compile(Scope scope) {
      Evaluator first = scope.compile(new Tuple.Of(List.of(left)));
      Evaluator second = scope.compile(new Tuple.Of(List.of(right)));
      return (cell, value, path) ->
          first.evaluate(cell, value, path) instanceof Tuple one
              && one.isComplete()
              && one.equals(second.evaluate(cell, value, path));
    }

    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public String toString() {
      return left + " is " + right;
    }
  }
}
