package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Unfold;
import io.tendrilgraph.process.value.Cells;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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
    items = input.cell() == Cells.VALUE ? itemsOf(input.value()) : null;
  }

  private static @Nullable Iterator<?> itemsOf(@Nullable Object value) {
    Objects.requireNonNull(value, "unfold() cannot unfold null");
    if (value instanceof ArrayList<?> list) {
      return list.iterator();
    }
    if (value instanceof String || value instanceof Number) {
      return null;
    }
    if (value instanceof Iterator<?> iterator) {
      return iterator;
    }
    if (value instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator()
        : null;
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
