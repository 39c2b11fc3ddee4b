package io.tendrilgraph.process.plan;

import io.tendrilgraph.process.value.PathNode;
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

  /** The path, with this slot bound to a place. It hides any older binding. */
  public PathNode bind(@Nullable PathNode path, long cell, @Nullable Object value) {
    return PathNode.extend(path, cell, value, labels);
  }

  /** The newest binding of this slot. */
  @SuppressWarnings("ReferenceEquality") // Only this slot's bindings share its set.
  public @Nullable PathNode in(@Nullable PathNode path) {
    PathNode place = path;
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
