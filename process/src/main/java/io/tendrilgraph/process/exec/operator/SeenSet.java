package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.batch.RefSet;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements and values that an operator has seen, charged to the query's budget. */
public final class SeenSet {
  private static final int BYTES_PER_VALUE = 128;

  private static final int BYTES_PER_NUMBER = 32;

  private final Execution execution;
  private final MemoryBudget.Reservation reservation;
  private final RefSet vertices;
  private final RefSet edges;
  private @Nullable Set<@Nullable Object> values;
  private @Nullable LongOpenHashSet ints;
  private @Nullable LongOpenHashSet longs;
  private long valueBytes;

  public SeenSet(Execution execution) {
    this.execution = execution;
    reservation = execution.budget().open();
    vertices = new RefSet(execution.reader().refLimit(ElementKind.VERTEX));
    edges = new RefSet(execution.reader().refLimit(ElementKind.EDGE));
  }

  /** Returns whether the element is new. */
  public boolean addElement(long cell) {
    return Cells.isVertex(cell) ? vertices.add(cell) : edges.add(Cells.ref(cell));
  }

  /** Adds refs, and leaves in their list only those that were new. */
  public void keepNew(ElementKind kind, Refs refs) {
    (kind == ElementKind.VERTEX ? vertices : edges).keepNew(refs);
  }

  /** As {@link Batch#keepNewVertices}. */
  public boolean keepNewVertices(Batch rows) {
    return rows.keepNewVertices(vertices);
  }

  /** Returns whether a result in a column is new. */
  public boolean add(Column results, int index) {
    return switch (results.type(index)) {
      case Column.ELEMENT -> addElement(results.cellAt(index));
      case Column.INT -> addInt(results.longAt(index));
      case Column.LONG -> addLong(results.longAt(index));
      default -> add(results.get(index));
    };
  }

  /** Returns whether an expression's result, or any other object, is new. */
  public boolean add(@Nullable Object result) {
    if (result instanceof Integer number) {
      return addInt(number);
    }
    if (result instanceof Long number) {
      return addLong(number);
    }
    Object identity = execution.identity(result);
    if (identity instanceof ElementRef ref) {
      return addElement(ref.cell());
    }
    if (values == null) {
      values = new HashSet<>();
    }
    boolean isNew = values.add(identity);
    valueBytes += isNew ? BYTES_PER_VALUE + HeapSize.beyondFixed(identity) : 0;
    return isNew;
  }

  private boolean addInt(long number) {
    if (ints == null) {
      ints = new LongOpenHashSet();
    }
    return addNumber(ints, number);
  }

  private boolean addLong(long number) {
    if (longs == null) {
      longs = new LongOpenHashSet();
    }
    return addNumber(longs, number);
  }

  private boolean addNumber(LongOpenHashSet numbers, long number) {
    boolean isNew = numbers.add(number);
    valueBytes += isNew ? BYTES_PER_NUMBER : 0;
    return isNew;
  }

  /** Charges what was added since the last call. */
  public void charge() {
    reservation.set(vertices.bytes() + edges.bytes() + valueBytes);
  }

  public void clear() {
    vertices.clear();
    edges.clear();
    values = null;
    ints = null;
    longs = null;
    valueBytes = 0;
  }
}
