package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Binds names to what each row stands on.
 *
 * @param justMoved whether the rows have just come here, so that this is a new place even if it
 *     equals the one bound last
 */
public record Bind(Set<String> labels, boolean justMoved) implements Stage {
  public Bind {
    labels =
        labels.size() == 1
            ? Collections.singleton(labels.iterator().next())
            : Collections.unmodifiableSet(new LinkedHashSet<>(labels));
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    boolean tracksPath = scope.execution().tracking() == Tracking.PATH;
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      public void limitTo(long count) {
        input.limitTo(count);
      }

      @Override
      protected void change(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
          Trail trail = rows.trail(row);
          if (trail != null
              && (tracksPath || (!justMoved && trail.standsOn(rows.cell(row), rows.value(row))))) {
            rows.setTrail(row, trail.named(labels));
          } else {
            rows.setTrail(row, new Trail(trail, rows.cell(row), rows.value(row), labels));
          }
        }
      }
    };
  }

  @Override
  public String toString() {
    return "bind" + labels;
  }
}
