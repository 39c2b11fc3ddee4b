package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Case}. */
final class CaseEvaluator implements Evaluator {
  private final RowTest[] tests;
  private final Evaluator[] results;
  private final Evaluator otherwise;
  private @Nullable Branching branching;

  CaseEvaluator(Case node, Scope scope) {
    tests = LogicTests.compileAll(node.conditions(), scope);
    results = scope.compileAll(node.results());
    otherwise = scope.compile(node.otherwise());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    for (int i = 0; i < tests.length; i++) {
      if (tests[i].test(cell, value, path)) {
        return results[i].evaluate(cell, value, path);
      }
    }
    return otherwise.evaluate(cell, value, path);
  }

  @Override
  public boolean isPure() {
    return RowTest.areAllPure(tests) && Evaluator.areAllPure(results) && otherwise.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (branching == null) {
      branching = new Branching();
    }
    branching.start(rows);
    for (int i = 0; i < tests.length; i++) {
      branching.evaluateWhere(tests[i], results[i], out);
    }
    branching.evaluateRest(otherwise, out);
  }
}
