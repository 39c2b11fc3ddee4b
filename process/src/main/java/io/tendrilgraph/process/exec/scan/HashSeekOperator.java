package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.stage.HashSeek;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link HashSeek}. It scans for its first rows, and builds a hash table of the key only
 * when more rows come.
 */
final class HashSeekOperator extends ExpandingOperator {
  private static final int SCANS_BEFORE_HASHING = 2;
  private static final int BYTES_PER_ENTRY = 40;

  private final HashSeek stage;
  private final Evaluator wanted;
  private final Subquery seek;

  // Entries count from 1. Those with the same hash form a chain, from the newest to the oldest.
  private final Int2IntOpenHashMap newestByHash = new Int2IntOpenHashMap();
  private final IntArrayList older = new IntArrayList();
  private final LongArrayList cells = new LongArrayList();

  private long probes;
  private @Nullable Operator scan;
  private int entry;

  HashSeekOperator(HashSeek stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    this.stage = stage;
    wanted = scope.compile(stage.value());
    seek = new Subquery(Plan.of(stage.asSeek()), scope, Demand.BAG);
  }

  @Override
  protected void begin() {
    if (probes++ < SCANS_BEFORE_HASHING) {
      scan = seek.from(input.cell(), input.value(), input.bulk(), input.path());
      return;
    }
    if (probes == SCANS_BEFORE_HASHING + 1) {
      buildTable();
    }
    scan = null;
    Object value = execution.object(wanted.evaluate(input.cell(), input.value(), input.path()));
    entry = newestByHash.get(hash(value));
  }

  @Override
  protected boolean expand(Batch out) {
    if (scan != null) {
      Batch rows = scan.next();
      if (rows != null) {
        out.addAll(rows);
      }
      return rows != null;
    }
    if (entry > 0) {
      long cell = cells.getLong(entry - 1);
      out.add(cell, null, input.bulk(), execution.moved(input.path(), cell, null));
      entry = older.getInt(entry - 1);
    }
    return entry > 0;
  }

  private void buildTable() {
    GraphReader reader = execution.reader();
    MemoryBudget.Reservation reservation = execution.budget().open();
    ElementKind kind = stage.kind();
    String label = stage.label();
    RefCursor cursor = reader.scan(kind, label == null ? GraphReader.ANY : reader.nameId(label));
    int key = reader.nameId(stage.key());
    Refs run = new Refs();
    for (boolean more = true; more; run.clear()) {
      execution.poll();
      more = cursor.next(reader, run);
      for (int i = 0; i < run.size(); i++) {
        long cell = Cells.of(kind, run.get(i));
        Object stored = reader.value(kind, run.get(i), key);
        if (stored instanceof MultipleValues several) {
          several.values().forEach(value -> add(cell, hash(value)));
        } else if (stored != GraphReader.ABSENT) {
          add(cell, hash(stored));
        }
      }
      reservation.set((long) cells.size() * BYTES_PER_ENTRY);
    }
  }

  /** Two values of one element can share a hash, and the element must still come once. */
  private void add(long cell, int hash) {
    int newest = newestByHash.get(hash);
    if (newest == 0 || cells.getLong(newest - 1) != cell) {
      cells.add(cell);
      older.add(newest);
      newestByHash.put(hash, cells.size());
    }
  }

  private static int hash(@Nullable Object value) {
    return Objects.hashCode(Equality.key(value));
  }
}
