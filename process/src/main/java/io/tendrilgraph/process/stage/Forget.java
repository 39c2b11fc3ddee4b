package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.Set;

/** Drops the bindings that nothing further on reads, so that more rows can merge. */
public record Forget(Set<String> kept) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    if (scope.execution().tracking() != Tracking.BINDINGS) {
      return input;
    }
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      public void limitTo(long count) {
        input.limitTo(count);
      }

      @Override
      protected void change(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
          rows.setTrail(row, Trail.keeping(rows.trail(row), kept));
        }
      }
    };
  }

  @Override
  public String toString() {
    return "keep" + kept;
  }
}
