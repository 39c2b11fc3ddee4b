package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Gives one new row: the number of rows, counted by bulk. */
public enum Count implements Stage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new Operator() {
      private final Rows out = new Rows();
      private boolean given;

      @Override
      public @Nullable Rows next() {
        long count = RowCount.checked(input.count());
        out.clear();
        if (!given || count > 0) {
          given = true;
          scope.execution().addMoved(out, count, 1, null);
        }
        return out.orNull();
      }

      @Override
      public void reset() {
        given = false;
        input.reset();
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.BAG;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return "count";
  }
}
