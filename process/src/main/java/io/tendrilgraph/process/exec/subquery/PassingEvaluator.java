package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import org.jspecify.annotations.Nullable;

/** The first row of a plan that is one filter: the row itself, if it passes. */
final class PassingEvaluator implements Evaluator {
  private final RowTest test;
  private boolean[] passed = {};

  PassingEvaluator(RowTest test) {
    this.test = test;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return test.test(cell, value, path) ? Cells.result(cell, value) : Expr.NOTHING;
  }

  @Override
  public boolean isPure() {
    return test.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    passed = BooleanArrays.grow(passed, rows.size(), 0);
    test.testBatch(rows, passed);
    rows.copyCurrent(out);
    for (int row = 0; row < rows.size(); row++) {
      if (!passed[row]) {
        out.setAbsent(row);
      }
    }
  }
}
