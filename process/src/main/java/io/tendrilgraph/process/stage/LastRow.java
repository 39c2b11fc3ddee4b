package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;

/** Keeps only the last row. */
public enum LastRow implements WholeStreamStage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Rows make() {
        Rows last = new Rows();
        for (Rows rows = input.next(); rows != null; rows = input.next()) {
          last.clear();
          last.add(rows, rows.size() - 1);
          last.setBulk(0, 1);
        }
        return last;
      }
    };
  }

  @Override
  public String toString() {
    return "last";
  }
}
