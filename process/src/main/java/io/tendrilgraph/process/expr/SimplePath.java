package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Trail;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds when the row's path has no place twice. */
public enum SimplePath implements Condition {
  INSTANCE;

  /** Up to this length, comparing every pair beats hashing. */
  private static final int SHORT_PATH = 24;

  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) -> {
      int length = 0;
      for (Trail place = trail; place != null; place = place.previous()) {
        if (place.cell() == Cells.VALUE || ++length > SHORT_PATH) {
          return isSimpleByHashing(execution, trail);
        }
      }
      for (Trail place = trail; place != null; place = place.previous()) {
        for (Trail earlier = place.previous(); earlier != null; earlier = earlier.previous()) {
          if (earlier.cell() == place.cell()) {
            return false;
          }
        }
      }
      return true;
    };
  }

  private static boolean isSimpleByHashing(Execution execution, @Nullable Trail trail) {
    Set<@Nullable Object> seen = new HashSet<>();
    for (Trail place = trail; place != null; place = place.previous()) {
      if (!seen.add(execution.identity(Cells.result(place.cell(), place.value())))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "simplePath";
  }
}
