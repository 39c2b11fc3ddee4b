package io.tendrilgraph.process.language.surrealql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.ShortCircuit;

/** An operator that needs both of its operands. {@link #of} takes any operator. */
public record Between(Expr left, Infix operator, Expr right, Position at) implements CustomExpr {
  public static Expr of(Expr left, Infix operator, Expr right, Position at) {
    return operator.shortCircuits()
        ? new ShortCircuit(left, operator::isDecidedBy, right, operator.toString())
        : new Between(left, operator, right, at);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Records records = new Records(scope.execution());
    Evaluator first = scope.compile(left);
    Evaluator second = scope.compile(right);
    return (cell, value, path) -> {
      Object a = first.evaluate(cell, value, path);
      return operator.apply(records, a, second.evaluate(cell, value, path), at);
    };
  }

  @Override
  public String toString() {
    return "(" + left + " " + operator + " " + right + ")";
  }
}
