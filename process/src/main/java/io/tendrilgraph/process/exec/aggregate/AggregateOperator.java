package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.NumberAccumulator;
import io.tendrilgraph.process.plan.stage.Aggregate;
import org.jspecify.annotations.Nullable;

/** Runs an {@link Aggregate}. */
final class AggregateOperator extends OneBatchOperator {
  private final AggregateFunction function;
  private final Operator input;
  private final Execution execution;
  private final BatchResults[] inputs;
  private final MemoryBudget.Reservation reservation;

  AggregateOperator(Aggregate aggregate, Operator input, Scope scope) {
    super(input);
    this.input = input;
    function = aggregate.function();
    execution = scope.execution();
    inputs = new BatchResults[aggregate.inputs().size()];
    for (int i = 0; i < inputs.length; i++) {

      inputs[i] =
          new BatchResults(scope.compile(aggregate.inputs().get(i)), !function.keepsInputs());
    }
    reservation = execution.budget().open();
  }

  @Override
  protected Batch make() {
    Accumulator accumulator = function.begin();
    @Nullable Object[] values = new Object[inputs.length];
    long bytes = 0;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (BatchResults each : inputs) {
        each.startBatch();
      }
      if (accumulator instanceof NumberAccumulator numbers) {
        addUnboxed(rows, numbers, values);
        continue;
      }
      for (int row = 0; row < rows.size(); row++) {
        for (int i = 0; i < values.length; i++) {
          values[i] = execution.object(inputs[i].get(rows, row));
        }
        long added = accumulator.add(values, rows.bulk(row));
        if (added != 0) {
          bytes += added;
          reservation.set(bytes);
        }
      }
    }
    Batch out = new Batch();
    accumulator.results().forEach(result -> execution.addMoved(out, result, 1, null));
    return out;
  }

  private void addUnboxed(Batch rows, NumberAccumulator accumulator, @Nullable Object[] values) {
    BatchResults results = inputs[0];
    Column column = results.column();
    for (int row = 0; row < rows.size(); row++) {
      int index = results.indexOf(rows, row);
      if (column.isNumber(index)) {
        accumulator.addNumber(column, index, rows.bulk(row));
      } else {
        values[0] = execution.object(column.get(index));
        accumulator.add(values, rows.bulk(row));
      }
    }
  }
}
