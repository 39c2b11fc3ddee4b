package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import java.util.ArrayList;
import java.util.List;

/** The result that goes with the first condition to hold. No other is evaluated. */
public record Case(List<Condition> conditions, List<Expr> results, Expr otherwise) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Condition.RowTest[] tests =
        conditions.stream().map(each -> each.compile(scope)).toArray(Condition.RowTest[]::new);
    Evaluator[] evaluators = Expr.compileAll(results, scope);
    Evaluator fallback = otherwise.compile(scope);
    return (cell, value, trail) -> {
      for (int i = 0; i < tests.length; i++) {
        if (tests[i].test(cell, value, trail)) {
          return evaluators[i].evaluate(cell, value, trail);
        }
      }
      return fallback.evaluate(cell, value, trail);
    };
  }

  @Override
  public List<PlanNode> parts() {
    List<PlanNode> parts = new ArrayList<>(conditions);
    parts.addAll(results);
    parts.add(otherwise);
    return parts;
  }

  @Override
  public String toString() {
    return "case(" + conditions + "?" + results + ":" + otherwise + ")";
  }
}
