package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Trail;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.jspecify.annotations.Nullable;

/**
 * What a name is bound to in a row. As in Gremlin, a row that stands on a map with that key gives
 * the map's entry instead.
 */
public record Bound(String label, Pop pop) implements Expr {
  public Bound {
    if (pop == Pop.mixed) {
      throw new IllegalArgumentException("A binding is read as its first, last or all values");
    }
  }

  public Bound(String label) {
    this(label, Pop.last);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) -> {
      if (value instanceof Map<?, ?> map && map.containsKey(label)) {
        return map.get(label);
      }
      Trail place = Trail.last(trail, label);
      if (place == null) {
        return NOTHING;
      }
      if (pop == Pop.all) {
        return all(execution, place);
      }
      while (pop == Pop.first && Trail.last(place.previous(), label) != null) {
        place = Objects.requireNonNull(Trail.last(place.previous(), label));
      }
      return Cells.result(place.cell(), place.value());
    };
  }

  private List<@Nullable Object> all(Execution execution, Trail newest) {
    List<@Nullable Object> all = new ArrayList<>();
    for (Trail place = newest; place != null; place = Trail.last(place.previous(), label)) {
      all.add(execution.objectAt(place));
    }
    Collections.reverse(all);
    return all;
  }

  @Override
  public String toString() {
    return pop == Pop.last ? "@" + label : pop + "@" + label;
  }
}
