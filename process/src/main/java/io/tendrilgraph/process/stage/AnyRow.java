package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.row.Rows;

/** Gives one new row: whether there is any. It reads no further than the first. */
public enum AnyRow implements Stage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Rows make() {
        Rows out = new Rows();
        scope.execution().addMoved(out, input.next() != null, 1, null);
        return out;
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.FIRSTS;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return "any";
  }
}
