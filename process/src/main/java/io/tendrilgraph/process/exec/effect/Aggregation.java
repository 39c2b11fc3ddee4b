package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.jspecify.annotations.Nullable;

/** One operator's way to the side effect that an {@code aggregate()} fills. */
final class Aggregation {
  private static final int BYTES_PER_ITEM = 96;

  private final String name;
  private final Execution execution;
  private @Nullable ElementBag bag;
  private boolean lookedUp;
  private MemoryBudget.@Nullable Reservation reservation;
  private long bytes;

  Aggregation(String name, Execution execution) {
    this.name = name;
    this.execution = execution;
  }

  /** The aggregate, for as long as it is held by ref. */
  @Nullable ElementBag bag() {
    if (!lookedUp) {
      lookedUp = true;
      bag = ElementBag.of(name, execution);
    }
    return bag != null && bag.isCurrent() ? bag : null;
  }

  /** Adds the rows' elements and values, with their bulks, in one call of the reducer. */
  void addAll(Batch items) {
    ElementBag elements = bag();
    int row = 0;
    for (; elements != null && row < items.size() && items.cell(row) != Cells.VALUE; row++) {
      elements.add(items.cell(row), items.bulk(row), execution);
    }
    if (elements != null && row == items.size()) {
      elements.charge();
      return;
    }
    BulkSet<@Nullable Object> set = new BulkSet<>();
    for (; row < items.size(); row++) {
      set.add(execution.object(items.cell(row), items.value(row)), items.bulk(row));
    }
    reduce(set);
  }

  /** Adds an element, an expression's result or nothing, in {@code times} calls of the reducer. */
  void addEach(long cell, @Nullable Object value, long times) {
    ElementBag elements = bag();
    if (elements != null && cell != Cells.VALUE) {
      elements.add(cell, times, execution);
      elements.charge();
      return;
    }
    boolean atOnce = Operator.addAll.equals(execution.sideEffects().getReducer(name));
    for (long left = atOnce ? 1 : times; left > 0; left--) {
      execution.poll();
      BulkSet<@Nullable Object> set = new BulkSet<>();
      if (value != Expr.NOTHING) {
        set.add(execution.object(cell, value), atOnce ? times : 1);
      }
      reduce(set);
    }
  }

  private void reduce(BulkSet<@Nullable Object> items) {
    TraversalSideEffects sideEffects = execution.sideEffects();
    Object reducer = sideEffects.getReducer(name);
    if (reducer != Operator.addAll && reducer != Operator.assign) {
      for (Object item : items) {
        execution.poll();
        sideEffects.add(name, item);
      }
      return;
    }
    bytes =
        reducer == Operator.assign
            ? growth(null, items)
            : bytes + growth(sideEffects.get(name), items);
    if (reservation == null) {
      reservation = execution.budget().open();
    }
    reservation.set(bytes);
    sideEffects.add(name, items);
  }

  /** What the items will add to a collection. A list takes a place for each copy. */
  private static long growth(@Nullable Object held, BulkSet<@Nullable Object> items) {
    long more = 0;
    for (Map.Entry<@Nullable Object, Long> item : items.asBulk().entrySet()) {
      if (!(held instanceof Set<?> set && set.contains(item.getKey()))) {
        more += BYTES_PER_ITEM + HeapSize.beyondFixed(item.getKey());
      }
      if (held instanceof List) {
        more += Math.min(item.getValue(), Integer.MAX_VALUE) * Long.BYTES;
      }
    }
    return more;
  }

  /** How many items a collection holds. A bulk set would take long to add up its bulks. */
  static int distinctSize(@Nullable Object value) {
    if (value instanceof BulkSet<?> set) {
      return set.uniqueSize();
    }
    return value instanceof Collection<?> items ? items.size() : 0;
  }
}
