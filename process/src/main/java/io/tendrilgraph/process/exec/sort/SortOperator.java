package io.tendrilgraph.process.exec.sort;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.SortedItems;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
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
  private final SortKey[] keys;
  private final MemoryBudget.Reservation reservation;
  private final RowTable table;
  private final Batch out = new Batch();

  /** The last row of the table that is sure to be wanted so far, or -1 until enough have come. */
  private int cutoff;

  private final long wanted;

  /** Of the text, lists and maps in the rows' keys and bindings. */
  private long valueBytes;

  private @Nullable PathNode lastCharged;

  public static void register(OperatorTable table) {
    table.stage(Sort.class, (sort, input, scope, demand) -> new SortOperator(sort, input, scope));
    table.expr(SortedItems.class, SortedItemsEvaluator::new);
  }

  private SortOperator(Sort sort, Operator input, Scope scope) {
    this.sort = sort;
    table = scope.execution().newRowTable(Demand.EXACT);
    wanted = Math.max(1, Math.min(Integer.MAX_VALUE, sort.limit()));
    this.input = input;
    execution = scope.execution();
    Evaluator[] evaluators = scope.compileAll(sort.keys());
    boolean readsAhead = Evaluator.areAllPure(evaluators) || !sort.has(Trait.WRITES);
    keys = new SortKey[evaluators.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] =
          new SortKey(new BatchResults(evaluators[i], readsAhead), sort.orders().get(i), execution);
    }
    reservation = execution.budget().open();
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    cutoff = -1;
    valueBytes = 0;
    lastCharged = null;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int i = 0; i < keys.length; i++) {
        // Past the cutoff, most rows are dropped by their first key.
        keys[i].startBatch(i == 0 || cutoff < 0);
      }
      for (int row = 0; row < rows.size(); row++) {
        if (readKeys(rows, row)) {
          add(rows, row);
        }
      }
      reservation.set(
          valueBytes + 2 * table.bytes() + (long) table.size() * keys.length * BYTES_PER_KEY);
    }
    sortIntoOut();
    return out.orNull();
  }

  /** Returns whether the row has every key and can still be among those wanted. */
  private boolean readKeys(Batch rows, int row) {
    boolean tiesWithCutoff = cutoff >= 0;
    for (SortKey key : keys) {
      if (!key.read(rows, row)) {
        return false;
      }
      int order = tiesWithCutoff ? key.compareIncoming(cutoff) : -1;
      if (order > 0) {
        return false;
      }
      tiesWithCutoff = order == 0;
    }
    return true;
  }

  private void add(Batch rows, int row) {
    int index = table.size();
    table.add(rows, row, sort.merges());
    if (table.size() > index) {
      for (SortKey key : keys) {
        valueBytes += key.keep(index);
      }
      chargeBindings(rows.path(row));
    }
    if (table.size() >= 2 * wanted + SPARE_ROWS) {
      dropUnwanted();
    }
  }

  private void dropUnwanted() {
    int[] order = sortIntoOut();
    for (SortKey key : keys) {
      key.retain(order, out.size());
    }
    valueBytes = valueBytes / table.size() * out.size();
    table.clear();
    for (int row = 0; row < out.size(); row++) {
      table.add(out, row, sort.merges());
    }
    cutoff = out.size() - 1;
  }

  /** Bindings that a row shares with the one before are counted once. */
  @SuppressWarnings("ReferenceEquality") // Sharing is identity.
  private void chargeBindings(@Nullable PathNode path) {
    if (execution.tracking() == Tracking.BINDINGS) {
      PathNode other = lastCharged;
      for (PathNode place = path; place != null && place != other; place = place.previous()) {
        valueBytes += HeapSize.beyondFixed(place.value());
        other = other == null ? null : other.previous();
      }
      lastCharged = path;
    }
  }

  /** Leaves the wanted rows in {@code out}, and returns the table's row numbers in sorted order. */
  private int[] sortIntoOut() {
    int[] order = new int[table.size()];
    Arrays.setAll(order, row -> row);
    IntArrays.mergeSort(order, this::compare);
    out.clear();
    for (int i = 0; i < Math.min(order.length, wanted); i++) {
      out.add(table.rows(), order[i]);
    }
    return order;
  }

  private int compare(int first, int second) {
    int order = 0;
    for (int i = 0; i < keys.length && order == 0; i++) {
      order = keys[i].compareKept(first, second);
    }
    return order;
  }

  @Override
  public void reset() {
    input.reset();
  }
}
