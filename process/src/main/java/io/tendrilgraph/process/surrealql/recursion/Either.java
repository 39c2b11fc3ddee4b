package io.tendrilgraph.process.surrealql.recursion;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import java.util.List;

/** The quick way to a result where a condition allows it, and else the general way. */
record Either(Condition allows, Expr quick, Expr general) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Condition.RowTest test = allows.compile(scope);
    Evaluator first = new Aside("quick", quick).compile(scope);
    Evaluator second = new Aside("general", general).compile(scope);
    return (cell, value, trail) ->
        (test.test(cell, value, trail) ? first : second).evaluate(cell, value, trail);
  }

  @Override
  public List<Expr> parts() {
    return List.of(quick);
  }

  @Override
  public String toString() {
    return quick.toString();
  }
}
