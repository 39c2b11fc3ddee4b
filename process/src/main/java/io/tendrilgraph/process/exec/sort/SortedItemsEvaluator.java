package io.tendrilgraph.process.exec.sort;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.SortedItems;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link SortedItems}, with the keys of a sort of rows. */
final class SortedItemsEvaluator implements Evaluator {
  /** Up to this many best items are kept in order as they come, instead of all being sorted. */
  private static final int MOST_INSERTED = 256;

  private static final int BYTES_PER_KEY = 32;

  private final Execution execution;
  private final long limit;
  private final SortKey[] keys;
  private final boolean isPure;
  private final Batch rows = new Batch();

  SortedItemsEvaluator(SortedItems node, Scope scope) {
    execution = scope.execution();
    limit = node.limit();
    Evaluator[] evaluators = scope.compileAll(node.keys());
    isPure = Evaluator.areAllPure(evaluators);
    keys = new SortKey[evaluators.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = new SortKey(new BatchResults(evaluators[i]), node.orders().get(i), execution);
    }
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell != Cells.VALUE) {
      return Cells.result(cell, value);
    }
    if (value instanceof Collection<?> items) {
      return sorted(items.toArray());
    }
    if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> ordered = new LinkedHashMap<>();
      for (Object item : sorted(map.entrySet().toArray())) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(item);
        ordered.put(entry.getKey(), entry.getValue());
      }
      return ordered;
    }
    return value != null && value.getClass().isArray()
        ? sorted(IteratorUtils.asList(value).toArray())
        : value;
  }

  @Override
  public boolean isPure() {
    return isPure;
  }

  private List<@Nullable Object> sorted(@Nullable Object[] items) {
    execution.requireRoom((long) items.length * (keys.length + 1) * BYTES_PER_KEY);
    rows.clear();
    for (Object item : items) {
      execution.addMoved(rows, item, 1, null);
    }
    for (SortKey key : keys) {
      key.startBatch(/* mostRows= */ true);
    }
    boolean inserts = limit <= MOST_INSERTED && limit < items.length;
    int[] order = new int[inserts ? (int) limit : items.length];
    int size = 0;
    for (int row = 0; row < items.length; row++) {
      if (!keepKeys(row)) {
        continue;
      }
      if (inserts) {
        size = insert(order, size, row);
      } else {
        order[size++] = row;
      }
    }
    if (!inserts) {
      execution.poll();
      IntArrays.mergeSort(order, 0, size, this::compare);
    }
    int kept = (int) Math.min(size, limit);
    List<@Nullable Object> sorted = new ArrayList<>(kept);
    for (int i = 0; i < kept; i++) {
      sorted.add(items[order[i]]);
    }
    return sorted;
  }

  /** Returns whether a row has all its keys. Each is read even so, since a later one may fail. */
  private boolean keepKeys(int row) {
    boolean hasAll = true;
    for (SortKey key : keys) {
      if (key.read(rows, row)) {
        key.requireComparable();
        key.keep(row);
      } else {
        hasAll = false;
      }
    }
    return hasAll;
  }

  /** Puts a row behind its equals among the best so far, and returns how many those now are. */
  private int insert(int[] best, int size, int row) {
    if (size == best.length && (size == 0 || compare(row, best[size - 1]) >= 0)) {
      return size;
    }
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (compare(row, best[middle]) < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    int newSize = Math.min(size + 1, best.length);
    System.arraycopy(best, low, best, low + 1, newSize - low - 1);
    best[low] = row;
    return newSize;
  }

  private int compare(int first, int second) {
    int order = 0;
    for (int i = 0; order == 0 && i < keys.length; i++) {
      order = keys[i].compareKept(first, second);
    }
    return order;
  }
}
