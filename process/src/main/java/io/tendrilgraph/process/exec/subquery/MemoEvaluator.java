package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.GraphWatch;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.structure.RefElement;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, by element, the results of an evaluator that depends on nothing else. It forgets them
 * when the graph changes, or when they outgrow the budget's spare room.
 *
 * <p>A sample of the elements is always remembered, and the rest only while enough of those recur.
 */
final class MemoEvaluator implements Evaluator {
  /** A query that asks for no more rows than this makes no table. */
  private static final int UNREMEMBERED_ROWS = 4;

  /** One element in 16 is in the sample. */
  private static final int SAMPLE_SHIFT = 60;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int LOOKUPS_PER_VERDICT = 32;
  private static final int BYTES_PER_ENTRY = 48;
  private static final int NO_ENTRY = -1;

  /** In place of a result that its receiver could change, and that must therefore be made again. */
  private static final Object UNSHARED = new Object();

  private final Evaluator inner;
  private final Execution execution;

  /** Of each {@link #LOOKUPS_PER_VERDICT}, how many must be hits for the table to pay. */
  private final int hitsNeeded;

  private long asked;
  private @Nullable Table table;

  /** {@code costly} says that even a rare hit repays the lookups. */
  MemoEvaluator(Evaluator inner, boolean costly, Execution execution) {
    this.inner = inner;
    this.execution = execution;
    hitsNeeded = costly ? 1 : LOOKUPS_PER_VERDICT / 3;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Table known = table(1);
    return known == null ? inner.evaluate(cell, value, path) : known.evaluate(cell, value, path);
  }

  @Override
  public boolean isPure() {
    return inner.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Table known = table(rows.size());
    if (known == null) {
      inner.evaluateBatch(rows, out);
    } else {
      known.evaluateBatch(rows, out);
    }
  }

  private @Nullable Table table(int rows) {
    asked += rows;
    if (table == null && asked > UNREMEMBERED_ROWS) {
      table = new Table();
    }
    return table;
  }

  /** Whether a result is immutable, or a list of such that can be copied. */
  private static boolean canShare(@Nullable Object result) {
    if (result != null && result.getClass() == ArrayList.class) {
      for (Object item : (ArrayList<?>) result) {
        if (!isImmutable(item)) {
          return false;
        }
      }
      return true;
    }
    return isImmutable(result);
  }

  private static boolean isImmutable(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof RefElement
        || value instanceof Temporal;
  }

  private static @Nullable Object copyOf(@Nullable Object shared) {
    return shared instanceof ArrayList<?> list ? new ArrayList<>(list) : shared;
  }

  private final class Table {
    private final GraphWatch graph = new GraphWatch(execution);
    private final MemoryBudget.SpareReservation reservation = execution.budget().openSpare();
    private final Batch misses = new Batch();
    private final Column fresh = new Column();
    private Long2IntOpenHashMap entries = new Long2IntOpenHashMap();
    private Column results = new Column();
    private long valueBytes;

    /** Whether some entries have no result, because an evaluation failed. */
    private boolean incomplete;

    private int[] entryOfRow = {};
    private boolean remembersAll = true;
    private int lookups;
    private int hits;

    @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
      forgetIfNeeded();
      int added = entries.size();
      int entry = entryFor(cell);
      if (entry != NO_ENTRY && entry < added && !isUnshared(entry)) {
        return copyOf(results.get(entry));
      }
      incomplete = true;
      Object result = inner.evaluate(cell, value, path);
      if (entry == added) {
        fresh.reserve(1);
        fresh.set(0, result);
        store(entry, 0);
      }
      incomplete = false;
      return result;
    }

    void evaluateBatch(Batch rows, Column out) {
      forgetIfNeeded();
      incomplete = true;
      int nextNew = entries.size();
      findMisses(rows);
      fresh.reserve(misses.size());
      if (!misses.isEmpty()) {
        inner.evaluateBatch(misses, fresh);
      }
      for (int row = 0, miss = 0; row < rows.size(); row++) {
        int entry = entryOfRow[row];
        if (entry == NO_ENTRY || entry == nextNew) {
          if (entry == nextNew) {
            store(nextNew++, miss);
          }
          out.copy(row, fresh, miss++);
        } else if (results.type(entry) != Column.OBJECT) {
          out.copy(row, results, entry);
        } else {
          out.set(row, isUnshared(entry) ? inner.evaluate(rows, row) : copyOf(results.get(entry)));
        }
      }
      incomplete = false;
    }

    private void findMisses(Batch rows) {
      entryOfRow = IntArrays.grow(entryOfRow, rows.size(), 0);
      misses.clear();
      for (int row = 0; row < rows.size(); row++) {
        int added = entries.size();
        int entry = entryFor(rows.cell(row));
        entryOfRow[row] = entry;
        if (entry == NO_ENTRY || entry == added) {
          misses.add(rows, row);
        }
      }
    }

    /** An element's entry, which is numbered next if it is new, or {@link #NO_ENTRY}. */
    private int entryFor(long cell) {
      boolean sampled = (cell * GOLDEN_RATIO) >>> SAMPLE_SHIFT == 0;
      if (cell == Cells.VALUE || !(sampled || remembersAll)) {
        return NO_ENTRY;
      }
      int added = entries.size();
      entries.defaultReturnValue(added);
      int entry = entries.putIfAbsent(cell, added);
      if (sampled) {
        hits += entry < added ? 1 : 0;
        if (++lookups == LOOKUPS_PER_VERDICT) {
          remembersAll = hits >= hitsNeeded;
          lookups = 0;
          hits = 0;
        }
      }
      return entry;
    }

    private void store(int entry, int miss) {
      results.reserve(entry + 1);
      if (fresh.type(miss) != Column.OBJECT) {
        results.copy(entry, fresh, miss);
      } else if (canShare(fresh.objectAt(miss))) {
        Object result = fresh.objectAt(miss);
        results.setObject(entry, copyOf(result));
        valueBytes += HeapSize.beyondFixed(result);
      } else {
        results.setObject(entry, UNSHARED);
      }
    }

    private boolean isUnshared(int entry) {
      return results.type(entry) == Column.OBJECT && results.objectAt(entry) == UNSHARED;
    }

    private void forgetIfNeeded() {
      if (graph.hasChanged()
          || incomplete
          || !reservation.trySet((long) BYTES_PER_ENTRY * entries.size() + valueBytes)) {
        entries = new Long2IntOpenHashMap();
        results = new Column();
        valueBytes = 0;
        incomplete = false;
        reservation.release();
      }
    }
  }
}
