package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several results as one key to compare rows by; nothing if any is missing. Never shown to users.
 */
public record KeyOf(List<Expr> exprs) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(exprs, scope);
    return (cell, value, trail) -> {
      @Nullable Object[] key = new Object[evaluators.length];
      for (int i = 0; i < key.length; i++) {
        key[i] = execution.identity(evaluators[i].evaluate(cell, value, trail));
        if (key[i] == NOTHING) {
          return NOTHING;
        }
      }
      return Arrays.asList(key);
    };
  }

  @Override
  public List<Expr> parts() {
    return exprs;
  }

  @Override
  public String toString() {
    return exprs.toString();
  }
}
