package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Rows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream kept for later in one request, perhaps for another of its traversals.
 *
 * @param <S> what the language knows of the rows
 */
public final class Variable<S> {
  private final String name;
  private final MemoryBudget.Holding holding;
  private Rows rows = new Rows();
  private List<@Nullable Object> shown = new ArrayList<>();
  private long shownBytes;
  private @Nullable S shape;
  private long version;

  public Variable(String name, MemoryBudget budget) {
    this.name = name;
    holding = budget.open();
  }

  /** The rows, which must not be changed. They stay as they are when the variable is next set. */
  public Rows rows() {
    return rows;
  }

  /** The rows as the response shows them, taken while their elements were sure to be there. */
  public List<@Nullable Object> shown() {
    return shown;
  }

  /** Null while the variable is not set. */
  public @Nullable S shape() {
    return shape;
  }

  /** A number that changes with the rows. */
  public long version() {
    return version;
  }

  public void clear() {
    rows = new Rows();
    shown = new ArrayList<>();
    shownBytes = 0;
    shape = null;
    version++;
    holding.set(0);
  }

  public void append(S newShape, Rows more) {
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
    holding.set(rows.bytes() + shownBytes);
  }

  @Override
  public String toString() {
    return name;
  }
}
