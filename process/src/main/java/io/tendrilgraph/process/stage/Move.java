package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import java.util.List;

/** Moves each row to an expression's result, and drops the rows that have none. */
public record Move(Expr expr) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator evaluator = expr.compile(scope);
    // Results can be costly, so a consumer that may stop early gets few at first.
    return new ExpandingOperator(SingleRows.guarding(expr, input, demand), execution, demand) {
      @Override
      protected boolean expand(Rows out) {
        Object result = evaluator.evaluate(input.cell(), input.value(), input.trail());
        if (result != Expr.NOTHING) {
          addMoved(out, result);
        }
        return false;
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return "move(" + expr + ")";
  }
}
