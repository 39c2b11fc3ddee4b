package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.effect.Store;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Store}. */
final class StoreOperator implements Operator {
  private final RowReader input;
  private final Execution execution;
  private final Aggregation aggregation;
  private final boolean eachCopy;

  /** Whether the copies of a row must go on one by one, each as it is asked for. */
  private final boolean separates;

  /** Null for the row's own element or value. */
  private final @Nullable Evaluator item;

  private final Batch out = new Batch();
  private long copiesLeft;

  StoreOperator(Store stage, Operator input, Scope scope, Demand demand) {
    this.input = new RowReader(input);
    execution = scope.execution();
    aggregation = new Aggregation(stage.name(), execution);
    eachCopy = stage.eachCopy();
    item = stage.item() == Current.INSTANCE ? null : scope.forEachRow().compile(stage.item());
    separates = eachCopy && (demand == Demand.EXACT || stage.item().has(Trait.VOLATILE));
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    do {
      if (copiesLeft == 0) {
        if (!input.advance()) {
          return null;
        }
        copiesLeft = input.bulk();
      }
      long copies = separates ? 1 : copiesLeft;
      copiesLeft -= copies;
      store(eachCopy ? copies : 1);
      out.add(input.rows(), input.row());
      out.setBulk(out.size() - 1, copies);
    } while (copiesLeft == 0 && input.hasRowInHand());
    execution.poll();
    return out;
  }

  private void store(long times) {
    if (item == null) {
      aggregation.addEach(input.cell(), input.value(), times);
      return;
    }
    Object result = item.evaluate(input.rows(), input.row());
    long cell = execution.cellOf(result);
    aggregation.addEach(cell, cell == Cells.VALUE ? result : null, times);
  }

  @Override
  public void reset() {
    copiesLeft = 0;
    input.reset();
  }
}
