package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Gives the first of some results that passes a rule, and evaluates none after it. */
final class CoalesceEvaluator implements Evaluator {
  private final Evaluator[] candidates;
  private final Truthy.Rule decides;
  private final Evaluator otherwise;
  private @Nullable Branching branching;

  CoalesceEvaluator(ShortCircuit node, Scope scope) {
    candidates = new Evaluator[] {scope.compile(node.left())};
    decides = node.decides();
    otherwise = scope.compile(node.right());
  }

  CoalesceEvaluator(OrNull node, Scope scope) {
    candidates = new Evaluator[] {scope.compile(node.expr())};
    decides = result -> result != Expr.NOTHING;
    otherwise = new ConstantEvaluator(null);
  }

  CoalesceEvaluator(FirstNotNull node, Scope scope) {
    candidates = scope.compileAll(node.exprs());
    decides = result -> result != null && result != Expr.NOTHING;
    otherwise = new ConstantEvaluator(Expr.NOTHING);
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    for (Evaluator candidate : candidates) {
      Object result = candidate.evaluate(cell, value, path);
      if (decides.holds(result)) {
        return result;
      }
    }
    return otherwise.evaluate(cell, value, path);
  }

  @Override
  public boolean isPure() {
    return Evaluator.areAllPure(candidates) && otherwise.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (branching == null) {
      branching = new Branching();
    }
    branching.start(rows);
    for (Evaluator candidate : candidates) {
      branching.evaluateUntil(candidate, decides, out);
    }
    branching.evaluateRest(otherwise, out);
  }
}
