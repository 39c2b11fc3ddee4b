package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.stage.PropertyPredicate;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Seek} for an equality that has no index. It scans for its first rows, and then hashes
 * the key once rather than scan for each of the rest. The graph must not change while it is open.
 */
record HashedSeek(ElementKind kind, @Nullable String label, PropertyPredicate clue)
    implements CustomStage {
  private static final int SCANS_BEFORE_HASHING = 2;
  private static final int BYTES_PER_ENTRY = 40;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new Probing(input, scope, demand);
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return "hashed(" + seek() + ")";
  }

  private Seek seek() {
    return new Seek(List.of(kind), label, List.of(clue));
  }

  private static int hash(@Nullable Object value) {
    return Objects.hashCode(Equality.key(Things.deepValueOf(value)));
  }

  private final class Probing extends ExpandingOperator {
    private final Evaluator wantedOf;
    private final Subquery scanning;

    // Entries count from 1, and those with one hash are chained.
    private final Int2IntOpenHashMap newest = new Int2IntOpenHashMap();
    private final IntArrayList older = new IntArrayList();
    private final LongArrayList cells = new LongArrayList();

    private long probes;
    private @Nullable Operator scan;
    private int entry;

    Probing(Operator input, Scope scope, Demand demand) {
      super(input, scope.execution(), demand);
      wantedOf = scope.compile(clue.operand());
      scanning = new Subquery(Plan.of(seek()), scope, Demand.BAG);
    }

    @Override
    protected void begin() {
      if (probes++ < SCANS_BEFORE_HASHING) {
        scan = scanning.from(input.cell(), input.value(), input.bulk(), input.path());
        return;
      }
      if (probes == SCANS_BEFORE_HASHING + 1) {
        hashAll();
      }
      scan = null;
      entry = newest.get(hash(wantedOf.evaluate(input.cell(), input.value(), input.path())));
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
        out.add(cells.getLong(entry - 1), null, input.bulk(), input.path());
        entry = older.getInt(entry - 1);
      }
      return entry > 0;
    }

    private void hashAll() {
      GraphReader reader = execution.reader();
      MemoryBudget.Reservation reservation = execution.budget().open();

      RefCursor cursor = reader.scan(kind, label == null ? GraphReader.ANY : reader.nameId(label));
      int key = reader.nameId(clue.key());
      Refs run = new Refs();
      for (boolean more = true; more; run.clear()) {
        execution.poll();
        more = cursor.next(reader, run);
        for (int i = 0; i < run.size(); i++) {
          long cell = Cells.of(kind, run.get(i));
          Things.owned(reader, cell, key).forEach(value -> add(cell, hash(value)));
        }
        reservation.set((long) cells.size() * BYTES_PER_ENTRY);
      }
    }

    /** Two values of one element can share a hash, and the element must still come once. */
    private void add(long cell, int hash) {
      int last = newest.get(hash);
      if (last == 0 || cells.getLong(last - 1) != cell) {
        cells.add(cell);
        older.add(last);
        newest.put(hash, cells.size());
      }
    }
  }
}
