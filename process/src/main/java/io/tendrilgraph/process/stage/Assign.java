package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;

/** Binds a slot to an expression's result. The rows stay where they are. */
public record Assign(Slot slot, Expr expr) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    if (expr == Current.INSTANCE && !slot.isRead()) {
      return input;
    }
    Execution execution = scope.execution();
    Expr.Evaluator evaluator = expr.compile(scope);
    MemoryBudget.Holding holding = execution.budget().open();
    return new InPlaceOperator(SingleRows.guarding(expr, input, demand), execution) {
      @Override
      public void limitTo(long count) {
        input.limitTo(count);
      }

      @Override
      public long count() {
        return expr == Current.INSTANCE ? input.count() : super.count();
      }

      @Override
      protected void change(Rows rows) {
        long bytes = 0;
        for (int row = 0; row < rows.size(); row++) {
          Trail trail = rows.trail(row);
          if (expr == Current.INSTANCE) {
            rows.setTrail(row, slot.bind(trail, rows.cell(row), rows.value(row)));
          } else {
            Object result = evaluator.evaluate(rows.cell(row), rows.value(row), trail);
            rows.setTrail(row, slot.bind(execution, trail, result));
            bytes += HeapSize.of(result);
            holding.set(bytes);
          }
        }
      }
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return expr == Current.INSTANCE ? "as(" + slot + ")" : "let(" + slot + "=" + expr + ")";
  }
}
