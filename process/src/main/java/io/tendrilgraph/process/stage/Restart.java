package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;

/** Runs its input to the end, for its effects, and then begins again as {@link Seed} does. */
public enum Restart implements WholeStreamStage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        all.clear();
        all.add(Cells.VALUE, null, 1, null);
        return all;
      }
    };
  }

  @Override
  public String toString() {
    return "restart";
  }
}
