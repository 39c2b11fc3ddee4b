package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of some expressions' results, with null for one that gives nothing. */
public record ListOf(List<Expr> items) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(items, scope);
    return (cell, value, trail) -> {
      List<@Nullable Object> list = new ArrayList<>(evaluators.length);
      for (Evaluator evaluator : evaluators) {
        Object result = evaluator.evaluate(cell, value, trail);
        list.add(result == NOTHING ? null : execution.object(result));
      }
      return list;
    };
  }

  @Override
  public List<Expr> parts() {
    return items;
  }

  @Override
  public String toString() {
    return items.toString();
  }
}
