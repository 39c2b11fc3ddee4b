package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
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
}
