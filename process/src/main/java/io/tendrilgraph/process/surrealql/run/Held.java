package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.List;

/** An expression whose result is kept beside others, and so is charged to the query's budget. */
public record Held(Expr expr) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Evaluator evaluator = expr.compile(scope);
    MemoryBudget.Holding holding = scope.execution().budget().open();
    return (cell, value, trail) -> {
      Object result = evaluator.evaluate(cell, value, trail);
      holding.set(Data.weight(result));
      return result;
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}
