package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.typeql.value.Tuple;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code $x is $y}. Either side can give the other its value. */
public final class Sameness extends Constraint {
  private static final Cost PRICE = Cost.connected(0.3);

  private final Variable left;
  private final Variable right;

  public Sameness(Variable left, Variable right) {
    super(List.of(left, right));
    this.left = left;
    this.right = right;
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return left.isIn(bound) || right.isIn(bound) ? null : left;
  }

  @Override
  Cost price(Planner planner) {
    return PRICE;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    if (progress.has(left) && progress.has(right)) {
      progress.filter(new Same(progress.read(left), progress.read(right)));
    } else {
      boolean fromLeft = progress.has(left);
      progress.add(new Project(progress.read(fromLeft ? left : right)));
      Variable other = fromLeft ? right : left;
      // Its has would compare by value alone, so the key that it would have given is tested here.
      String key = planner.keyOf(other);
      if (key != null) {
        progress.filter(Typing.isAttribute(Current.INSTANCE, key));
      }
      progress.arrive(other, null);
    }
  }

  @Override
  public String toString() {
    return left + " is " + right;
  }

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
    public String toString() {
      return left + " is " + right;
    }
  }
}
