package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;

/** Lets everything before it finish, effects included, before anything after it begins. */
public enum Gather implements WholeStreamStage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        return all;
      }
    };
  }

  @Override
  public String toString() {
    return "gather";
  }
}
