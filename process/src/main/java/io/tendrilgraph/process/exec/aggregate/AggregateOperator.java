package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.plan.stage.Aggregate;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.jspecify.annotations.Nullable;

/** Runs an {@link Aggregate}. */
final class AggregateOperator extends OneBatchOperator {
  private final AggregateFunction function;
  private final Operator input;
  private final Execution execution;
  private final Evaluator[] evaluators;
  private final MemoryBudget.Reservation reservation;

  AggregateOperator(Aggregate aggregate, Operator input, Scope scope) {
    super(input);
    this.input = input;
    function = aggregate.function();
    execution = scope.execution();
    evaluators = scope.compileAll(aggregate.inputs());
    reservation = execution.budget().open();
  }

  @Override
  protected Batch make() {
    Accumulator accumulator = function.begin();
    @Nullable Object[] values = new Object[evaluators.length];
    @Nullable Object[][] columns = new Object[evaluators.length][0];
    long bytes = 0;
    // A fold's items can be large, so each is charged before the next is made.
    boolean byColumn = function != Fold.INSTANCE;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int i = 0; byColumn && i < columns.length; i++) {
        columns[i] = ObjectArrays.grow(columns[i], rows.size(), 0);
        evaluators[i].evaluateAll(rows, columns[i]);
      }
      for (int row = 0; row < rows.size(); row++) {
        for (int i = 0; i < values.length; i++) {
          values[i] =
              execution.object(
                  byColumn
                      ? columns[i][row]
                      : evaluators[i].evaluate(rows.cell(row), rows.value(row), rows.path(row)));
        }
        bytes += accumulator.add(values, rows.bulk(row));
        reservation.set(bytes);
      }
    }
    Batch out = new Batch();
    accumulator.results().forEach(result -> execution.addMoved(out, result, 1, null));
    return out;
  }
}
