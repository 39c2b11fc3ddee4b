package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.NumberAccumulator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.GroupValue;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a {@link GroupValue.Reduced}, with an accumulator for each group. */
final class ReducedValues extends ChildValues {
  private final AggregateFunction function;
  private final BatchResults[] inputs;
  private final @Nullable Object[] operands;
  private final boolean keepsEmpty;
  private final ByGroup<Accumulator> accumulators = new ByGroup<>();

  /**
   * Gremlin adds up a row's results before it adds them to the group's, which shows in rounding.
   */
  private @Nullable Accumulator ofRow;

  ReducedValues(GroupValue.Reduced value, Scope scope) {
    super(value.rows(), scope, Demand.EXACT);
    function = value.aggregate().function();
    List<Expr> exprs = value.aggregate().inputs();
    inputs = new BatchResults[exprs.size()];
    Arrays.setAll(inputs, i -> new BatchResults(scope.forEachRow().compile(exprs.get(i))));
    operands = new Object[inputs.length];
    keepsEmpty = !function.begin().results().isEmpty();
  }

  @Override
  protected void startBatch() {
    for (BatchResults input : inputs) {
      input.startBatch();
    }
  }

  @Override
  protected void take(int group, Batch results, int result) {
    Accumulator accumulator;
    if (keepsEmpty || !child.mayGiveSeveral()) {
      accumulator = accumulatorOf(group);
    } else {
      accumulator = ofRow == null ? function.begin() : ofRow;
      ofRow = accumulator;
    }
    for (int i = 0; i < inputs.length; i++) {
      int index = inputs[i].indexOf(results, result);
      Column column = inputs[i].column();
      if (column.isNumber(index)
          && !keepsEmpty
          && accumulator instanceof NumberAccumulator numbers) {
        numbers.addNumber(column, index, results.bulk(result));
        return;
      }
      operands[i] = execution.object(column.get(index));
    }
    charge(accumulator.add(operands, results.bulk(result)));
  }

  @Override
  protected void endRow(int group) {
    if (keepsEmpty) {
      keep(group);
    } else if (ofRow != null) {
      accumulatorOf(group).merge(ofRow);
      ofRow = null;
    }
  }

  private Accumulator accumulatorOf(int group) {
    Accumulator accumulator = accumulators.get(group);
    if (accumulator == null) {
      accumulator = function.begin();
      accumulators.set(group, accumulator);
      keep(group);
    }
    return accumulator;
  }

  @Override
  public @Nullable Object result(int group) {
    return accumulatorOf(group).results().get(0);
  }

  @Override
  public void clear() {
    super.clear();
    accumulators.clear();
    ofRow = null;
  }
}
