package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deletes each row's element, a vertex with its edges, and gives no rows. */
public enum Drop implements WholeStreamStage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, List.of()) {
      @Override
      void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out) {
        if (isThere(execution, cell)) {
          execution.element(cell).remove();
        }
      }
    };
  }

  @Override
  public String toString() {
    return "drop";
  }
}
