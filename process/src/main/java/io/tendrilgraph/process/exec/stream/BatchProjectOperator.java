package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Project} for several rows at a time: few at first, if the consumer may stop early.
 */
final class BatchProjectOperator extends ExpandingOperator {
  private static final int LARGEST = 64;

  private final Evaluator evaluator;
  private final int firstSize;
  private final Batch chunk = new Batch();
  private @Nullable Object[] results = {};
  private int taken;
  private int size;

  BatchProjectOperator(Operator input, Execution execution, Demand demand, Evaluator evaluator) {
    super(input, execution, demand);
    this.evaluator = evaluator;
    firstSize = demand.ordered() ? 1 : LARGEST;
    size = firstSize;
  }

  @Override
  protected boolean expand(Batch out) {
    if (taken == chunk.size()) {
      evaluateAhead();
    }
    Object result = results[taken++];
    if (result != Expr.NOTHING) {
      addMoved(out, result);
    }
    return false;
  }

  private void evaluateAhead() {
    chunk.clear();
    taken = 0;
    int end = Math.min(input.rows().size(), input.row() + size);
    for (int row = input.row(); row < end; row++) {
      chunk.add(input.rows(), row);
    }
    size = Math.min(LARGEST, 4 * size);
    results = ObjectArrays.grow(results, chunk.size(), 0);
    evaluator.evaluateAll(chunk, results);
  }

  @Override
  public void reset() {
    chunk.clear();
    taken = 0;
    size = firstSize;
    super.reset();
  }
}
