package io.tendrilgraph.process.plan.stage;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Some of a vertex's edges.
 *
 * @param label null for all labels
 */
public record EdgeSelector(Direction direction, @Nullable String label) implements Serializable {
  /** The ways of several labels in one direction; of all labels, if none is named. */
  public static List<EdgeSelector> of(Direction direction, List<String> labels) {
    return labels.isEmpty()
        ? List.of(new EdgeSelector(direction, null))
        : labels.stream().map(label -> new EdgeSelector(direction, label)).toList();
  }

  @Override
  public String toString() {
    return direction.name().toLowerCase(Locale.ROOT) + "(" + Objects.toString(label, "") + ")";
  }
}
