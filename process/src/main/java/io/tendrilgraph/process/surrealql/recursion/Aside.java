package io.tendrilgraph.process.surrealql.recursion;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Trail;
import org.jspecify.annotations.Nullable;

/**
 * An expression that repeats a step which the plan has elsewhere too. It is compiled at first need
 * and shown only by name, or the work on nested recursions would double with each.
 */
record Aside(String name, Expr expr) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    return new Evaluator() {
      private @Nullable Evaluator compiled;

      @Override
      public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail) {
        if (compiled == null) {
          compiled = expr.compile(scope);
        }
        return compiled.evaluate(cell, value, trail);
      }
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
