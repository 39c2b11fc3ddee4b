package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.row.Rows;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.List;

/** Keeps the rows for which a condition holds. */
public record Filter(Condition condition) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return keeping(
        SingleRows.guarding(condition, input, demand), condition.compile(scope), scope.execution());
  }

  static Operator keeping(Operator input, Condition.RowTest test, Execution execution) {
    return new InPlaceOperator(input, execution) {
      private boolean[] scratch = {};

      @Override
      protected void change(Rows rows) {
        scratch = BooleanArrays.grow(scratch, rows.size(), 0);
        test.keep(rows, scratch);
      }
    };
  }

  @Override
  public List<Condition> parts() {
    return List.of(condition);
  }

  @Override
  public String toString() {
    return "filter(" + condition + ")";
  }
}
