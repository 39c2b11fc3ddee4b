package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.surrealql.value.Infix;
import io.tendrilgraph.process.surrealql.value.Records;
import java.util.List;

/**
 * An operator between two expressions. The second is evaluated only if the first does not decide.
 */
public record Between(Expr left, Infix operator, Expr right, Position at) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Records records = new Records(scope.execution());
    Evaluator first = left.compile(scope);
    Evaluator second = right.compile(scope);
    return (cell, value, trail) -> {
      Object a = first.evaluate(cell, value, trail);
      return operator.isDecidedBy(a)
          ? a
          : operator.apply(records, a, second.evaluate(cell, value, trail), at);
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
