package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.jspecify.annotations.Nullable;

/** The {@code keys} or the {@code values} of a map, a map's entry or a path. */
public enum ColumnFunction implements UnaryFunction {
  KEYS,
  VALUES;

  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    // Entries come in far greater numbers than maps, and a failed test for an interface is slow.
    if (!(value instanceof HashMap) && value instanceof Map.Entry<?, ?> entry) {
      return this == KEYS ? entry.getKey() : entry.getValue();
    }
    return (this == KEYS ? Column.keys : Column.values).apply(value);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
