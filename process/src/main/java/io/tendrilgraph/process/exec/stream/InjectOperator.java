package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Inject;
import io.tendrilgraph.process.value.Cells;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs an {@link Inject}. */
final class InjectOperator implements Operator {
  private final Operator input;
  private final Execution execution;
  private final Evaluator items;
  private final boolean afterInput;
  private boolean begun;
  private boolean pending;

  InjectOperator(Inject stage, Operator input, Scope scope, Demand demand) {
    this.input = input;
    execution = scope.execution();
    items = scope.compile(stage.items());
    afterInput = stage.afterInput();
  }

  @Override
  public @Nullable Batch next() {
    if (!begun) {
      begun = true;
      pending = true;
    }
    if (!pending) {
      return input.next();
    }
    Batch rows = afterInput ? input.next() : null;
    if (rows != null) {
      return rows;
    }
    pending = false;
    rows = injected();
    return rows.isEmpty() ? input.next() : rows;
  }

  private Batch injected() {
    List<?> list = (List<?>) Objects.requireNonNull(items.evaluate(Cells.VALUE, null, null));
    Batch rows = new Batch();
    for (Object item : list) {
      execution.addMoved(rows, item, 1, null);
    }
    if (rows.size() < 2) {
      // One item is often a long list, which is not worth hashing.
      return rows;
    }
    RowTable merged = execution.newRowTable(Demand.EXACT);
    for (int row = 0; row < rows.size(); row++) {
      merged.merge(rows, row);
    }
    return merged.rows();
  }

  @Override
  public void reset() {
    pending = false;
    input.reset();
  }
}
