package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Gives one result for every row. */
record ConstantEvaluator(@Nullable Object constant) implements Evaluator.Pure {
  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return constant;
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    out.fill(rows.size(), constant);
  }
}
