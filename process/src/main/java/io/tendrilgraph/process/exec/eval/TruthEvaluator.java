package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Truth}. */
final class TruthEvaluator implements Evaluator {
  private final RowTest test;
  private boolean[] passed = {};

  TruthEvaluator(Truth node, Scope scope) {
    test = scope.compile(node.condition());
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return test.test(cell, value, path);
  }

  @Override
  public boolean isPure() {
    return test.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    passed = BooleanArrays.grow(passed, rows.size(), 0);
    test.testBatch(rows, passed);
    for (int row = 0; row < rows.size(); row++) {
      out.setObject(row, passed[row]);
    }
  }
}
