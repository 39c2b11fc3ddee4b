package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.structure.RefElement;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Runs an {@link Unnest}. Elements of the list that have been deleted are left out. */
final class UnnestOperator extends ExpandingOperator {
  private final Evaluator list;
  private @Nullable Iterator<?> items;

  UnnestOperator(Unnest stage, Operator input, Scope scope, Demand demand) {
    super(RowAtATime.guarding(stage.list(), input, demand), scope.execution(), demand);
    list = scope.compile(stage.list());
  }

  @Override
  protected void begin() {
    items =
        list.evaluate(input.cell(), input.value(), input.path()) instanceof Collection<?> all
            ? all.iterator()
            : null;
  }

  @Override
  protected boolean expand(Batch out) {
    if (items == null) {
      out.add(input.rows(), input.row());
      return false;
    }
    if (items.hasNext()) {
      Object item = items.next();
      boolean deleted = item instanceof RefElement && execution.cellOf(item) == Cells.VALUE;
      if (!deleted) {
        execution.addMoved(out, item, input.bulk(), input.path());
      }
    }
    return items.hasNext();
  }
}
