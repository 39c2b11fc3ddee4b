package io.tendrilgraph.process.exec.sort;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.jspecify.annotations.Nullable;

/**
 * Gathers and sorts rows. When only the first few are wanted it keeps no more than a few: a row
 * that sorts after the last of them is dropped as soon as one key shows it.
 */
public final class SortOperator implements Operator {
  private static final int BYTES_PER_KEY = 48;
  private static final int SPARE_ROWS = 32;

  private final Sort sort;
  private final Operator input;
  private final Execution execution;
  private final Evaluator[] evaluators;
  private final MemoryBudget.Reservation reservation;
  private final RowTable table = new RowTable();
  private final Batch out = new Batch();
  private final @Nullable Object[] scratch;

  /** The keys of each row of the table. */
  private List<@Nullable Object[]> keys = new ArrayList<>();

  private @Nullable Object @Nullable [] lastWanted;
  private long wanted = Integer.MAX_VALUE;

  /** Of the text, lists and maps in the rows' keys and bindings. */
  private long valueBytes;

  private @Nullable PathNode lastCharged;

  public static void register(OperatorTable table) {
    table.stage(Sort.class, (sort, input, scope, demand) -> new SortOperator(sort, input, scope));
  }

  private SortOperator(Sort sort, Operator input, Scope scope) {
    this.sort = sort;
    this.input = input;
    execution = scope.execution();
    evaluators = scope.compileAll(sort.keys());
    reservation = execution.budget().open();
    scratch = new Object[evaluators.length];
  }

  @Override
  public void limitTo(long count) {
    wanted = Math.max(1, Math.min(wanted, count));
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    keys.clear();
    lastWanted = null;
    valueBytes = 0;
    lastCharged = null;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int row = 0; row < rows.size(); row++) {
        if (readKeys(rows, row)) {
          add(rows, row);
        }
      }
      reservation.set(
          valueBytes + 2 * table.bytes() + (long) table.size() * evaluators.length * BYTES_PER_KEY);
    }
    sortIntoOut();
    return out.orNull();
  }

  /** Returns whether the row has every key and can still be among those wanted. */
  private boolean readKeys(Batch rows, int row) {
    @Nullable Object[] bar = lastWanted;
    for (int i = 0; i < evaluators.length; i++) {
      Object key =
          execution.object(evaluators[i].evaluate(rows.cell(row), rows.value(row), rows.path(row)));
      if (key == Expr.NOTHING) {
        return false;
      }
      int order = bar == null ? 0 : compare(i, key, bar[i]);
      if (order > 0) {
        return false;
      }
      bar = order < 0 ? null : bar;
      scratch[i] = key;
    }
    return true;
  }

  private void add(Batch rows, int row) {
    table.add(rows, row, sort.merges());
    if (table.size() > keys.size()) {
      keys.add(scratch.clone());
      charge(rows.path(row));
    }
    if (table.size() >= 2 * wanted + SPARE_ROWS) {
      sortIntoOut();
      valueBytes = valueBytes / table.size() * out.size();
      table.clear();
      for (int kept = 0; kept < out.size(); kept++) {
        table.add(out, kept, sort.merges());
      }
      lastWanted = keys.get(keys.size() - 1);
    }
  }

  /** Bindings that a row shares with the one before are counted once. */
  @SuppressWarnings("ReferenceEquality") // Sharing is identity.
  private void charge(@Nullable PathNode path) {
    for (Object key : scratch) {
      valueBytes += HeapSize.beyondFixed(key);
    }
    if (execution.tracking() == Tracking.BINDINGS) {
      PathNode other = lastCharged;
      for (PathNode place = path; place != null && place != other; place = place.previous()) {
        valueBytes += HeapSize.beyondFixed(place.value());
        other = other == null ? null : other.previous();
      }
      lastCharged = path;
    }
  }

  /** Leaves the wanted rows in {@code out}, and their keys in {@code keys}. */
  private void sortIntoOut() {
    List<@Nullable Object[]> unsorted = keys;
    int[] order = new int[unsorted.size()];
    Arrays.setAll(order, row -> row);
    IntArrays.mergeSort(order, (a, b) -> compare(unsorted.get(a), unsorted.get(b)));
    out.clear();
    keys = new ArrayList<>();
    for (int i = 0; i < Math.min(order.length, wanted); i++) {
      out.add(table.rows(), order[i]);
      keys.add(unsorted.get(order[i]));
    }
  }

  private int compare(@Nullable Object[] a, @Nullable Object[] b) {
    int order = 0;
    for (int i = 0; i < a.length && order == 0; i++) {
      order = compare(i, a[i], b[i]);
    }
    return order;
  }

  private int compare(int key, @Nullable Object a, @Nullable Object b) {
    Comparator<@Nullable Object> comparator = sort.orders().get(key);
    if (comparator instanceof Order order) {
      // Gremlin's comparator takes long to find that these have their natural order.
      int sign = order == Order.desc ? -1 : 1;
      if (a instanceof Integer x && b instanceof Integer y) {
        return sign * x.compareTo(y);
      }
      if (a instanceof Long x && b instanceof Long y) {
        return sign * x.compareTo(y);
      }
      if (a instanceof String x && b instanceof String y) {
        return sign * x.compareTo(y);
      }
    }
    return comparator.compare(a, b);
  }

  @Override
  public void reset() {
    input.reset();
  }
}
