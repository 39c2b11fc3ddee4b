package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Unfold;
import io.tendrilgraph.process.value.Cells;
import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.jspecify.annotations.Nullable;

/** Runs an {@link Unfold}. */
final class UnfoldOperator extends ExpandingOperator {
  /** Null for a row that has no items, and moves to itself. */
  private @Nullable Iterator<?> items;

  UnfoldOperator(Unfold stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
  }

  @Override
  protected void begin() {
    items = input.cell() == Cells.VALUE ? Unfold.itemsOf(input.value()) : null;
  }

  @Override
  protected boolean expand(Batch out) {
    if (items == null) {
      addMoved(out, Cells.result(input.cell(), input.value()));
      return false;
    }
    if (items.hasNext()) {
      addMoved(out, items.next());
      return true;
    }
    close();
    return false;
  }

  private void close() {
    if (items != null) {
      CloseableIterator.closeIterator(items);
      items = null;
    }
  }

  @Override
  public void reset() {
    close();
    super.reset();
  }
}
