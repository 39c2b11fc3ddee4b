package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;

/** Gives one row that stands nowhere and has no past, for sources to start from. */
public enum Seed implements Stage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Rows make() {
        Rows out = new Rows();
        out.add(Cells.VALUE, null, 1, null);
        return out;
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
