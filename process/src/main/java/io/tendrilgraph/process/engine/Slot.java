package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Trail;
import java.io.Serializable;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a translated query: a binding that is told from others by identity, not by name. It
 * notes whether any expression reads it, so that rows need not carry what nobody reads.
 */
public final class Slot implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;

  @SuppressWarnings("serial") // A singleton set is serializable.
  private final Set<String> labels;

  private boolean read;

  /** {@code number} tells it from the query's other slots of that name. */
  public Slot(String name, int number) {
    this.name = name;
    labels = Collections.singleton(name + "#" + number);
  }

  /** To be called while the plan is built, before it is opened. */
  public void noteRead() {
    read = true;
  }

  public boolean isRead() {
    return read;
  }

  /** The trail, with this slot bound to a place. It hides any older binding. */
  public Trail bind(@Nullable Trail trail, long cell, @Nullable Object value) {
    return new Trail(trail, cell, value, labels);
  }

  /** The trail, with this slot bound to an expression's result. */
  public Trail bind(Execution execution, @Nullable Trail trail, @Nullable Object result) {
    long cell = execution.cellOf(result);
    return bind(trail, cell, cell == Cells.VALUE ? result : null);
  }

  /** The newest binding of this slot. */
  @SuppressWarnings("ReferenceEquality") // Only this slot's bindings share its set.
  public @Nullable Trail in(@Nullable Trail trail) {
    Trail place = trail;
    while (place != null && place.labels() != labels) {
      place = place.previous();
    }
    return place;
  }

  @Override
  public String toString() {
    return "$" + name;
  }
}
