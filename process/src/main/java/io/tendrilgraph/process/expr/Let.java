package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import java.util.List;

/** An expression that can read another's result from a slot, as often as it likes. */
public record Let(Slot slot, Expr bound, Expr body) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator first = bound.compile(scope);
    Evaluator second = body.compile(scope);
    return (cell, value, trail) ->
        second.evaluate(
            cell, value, slot.bind(execution, trail, first.evaluate(cell, value, trail)));
  }

  @Override
  public List<Expr> parts() {
    return List.of(bound, body);
  }

  @Override
  public String toString() {
    return "let(" + slot + "=" + bound + "," + body + ")";
  }
}
