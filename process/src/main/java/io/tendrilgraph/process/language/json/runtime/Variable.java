package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows saved under a name in one request, for its later steps and entries.
 *
 * @param <S> what the language knows of the rows
 */
public final class Variable<S> implements InSubquery.Version {
  private final String name;
  private final MemoryBudget.Reservation reservation;
  private Batch rows = new Batch();
  private List<@Nullable Object> shown = new ArrayList<>();
  private long shownBytes;
  private @Nullable S shape;
  private long version;

  public Variable(String name, MemoryBudget budget) {
    this.name = name;
    reservation = budget.open();
  }

  /** The rows, which must not be changed. They stay as they are when the variable is next set. */
  Batch rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** The value of the first row, of which there must be one. */
  public @Nullable Object firstValue() {
    return rows.value(0);
  }

  /**
   * The rows as response values, computed when they were saved, since later steps may delete their
   * elements.
   */
  public List<@Nullable Object> shown() {
    return shown;
  }

  /** Null while the variable is not set. */
  public @Nullable S shape() {
    return shape;
  }

  @Override
  public long version() {
    return version;
  }

  public void clear() {
    rows = new Batch();
    shown = new ArrayList<>();
    shownBytes = 0;
    shape = null;
    version++;
    reservation.set(0);
  }

  public void append(S newShape, Batch more) {
    shape = newShape;
    rows.addAll(more);
    version++;
    charge();
  }

  public void append(S newShape, Variable<S> other) {
    shown.addAll(other.shown);
    shownBytes += other.shownBytes;
    append(newShape, other.rows);
  }

  public void show(@Nullable Object value) {
    shown.add(value);
    shownBytes += HeapSize.of(value);
    charge();
  }

  private void charge() {
    reservation.set(rows.bytes() + shownBytes);
  }

  @Override
  public String toString() {
    return name;
  }
}
