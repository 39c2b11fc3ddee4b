package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Gives one row that stands nowhere and has no past, for sources to start from. */
public enum Seed implements Stage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new Operator() {
      private final Rows out = new Rows();
      private boolean given;

      @Override
      public @Nullable Rows next() {
        out.clear();
        if (!given) {
          given = true;
          out.add(Cells.VALUE, null, 1, null);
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
  public String toString() {
    return "start";
  }
}
