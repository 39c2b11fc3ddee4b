package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.ShortCircuit;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.surrealql.value.Infix;
import io.tendrilgraph.process.surrealql.value.Records;
import java.util.List;

/** An operator that needs both of its operands. {@link #of} takes any operator. */
public record Between(Expr left, Infix operator, Expr right, Position at) implements Expr {
  public static Expr of(Expr left, Infix operator, Expr right, Position at) {
    return operator.shortCircuits()
        ? new ShortCircuit(left, operator::isDecidedBy, right, operator.toString())
        : new Between(left, operator, right, at);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Records records = new Records(scope.execution());
    Evaluator first = left.compile(scope);
    Evaluator second = right.compile(scope);
    return (cell, value, trail) -> {
      Object a = first.evaluate(cell, value, trail);
      return operator.apply(records, a, second.evaluate(cell, value, trail), at);
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(left, right);
  }

  @Override
  public String toString() {
    return "(" + left + " " + operator + " " + right + ")";
  }
}
