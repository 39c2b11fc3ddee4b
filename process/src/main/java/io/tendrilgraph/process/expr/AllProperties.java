package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A new map of an element's stored properties, with several values under a key as a list. Anything
 * but an element gives nothing.
 */
public record AllProperties(Expr target, Set<String> except) implements Expr {
  /** A stored value, with a multi-property as a list. */
  public static @Nullable Object whole(@Nullable Object value) {
    return value instanceof MultipleValues many ? many.values() : value;
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator targetOf = target.compile(scope);
    return (cell, value, trail) -> {
      long element = execution.cellOf(targetOf.evaluate(cell, value, trail));
      if (element == Cells.VALUE) {
        return NOTHING;
      }
      Map<String, @Nullable Object> properties = new LinkedHashMap<>();
      GraphReader reader = execution.reader();
      for (int key : reader.keys(Cells.kind(element), Cells.ref(element))) {
        String name = reader.name(key);
        if (!except.contains(name)) {
          properties.put(name, whole(reader.value(Cells.kind(element), Cells.ref(element), key)));
        }
      }
      return properties;
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(target);
  }

  @Override
  public String toString() {
    return target + ".*" + (except.isEmpty() ? "" : "-" + except);
  }
}
