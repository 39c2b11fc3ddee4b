package io.tendrilgraph.process.language.surrealql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.OpaqueNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.PathNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a second copy of a recursion's step. It is compiled on first use and explained only by
 * name; otherwise the work would double with each nested recursion.
 */
public record LazyExpr(String name, Expr expr) implements CustomExpr, OpaqueNode {

  @Override
  public Evaluator compile(Scope scope) {
    return onFirstUse(expr, scope);
  }

  static Evaluator onFirstUse(Expr expr, Scope scope) {
    return new Evaluator() {
      private @Nullable Evaluator compiled;

      @Override
      public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
        if (compiled == null) {
          compiled = scope.compile(scope.optimize(expr));
        }
        return compiled.evaluate(cell, value, path);
      }
    };
  }

  /** A recursion's step may do anything but write. */
  @Override
  public Set<Trait> traits() {
    return Trait.UNKNOWN;
  }

  @Override
  public String toString() {
    return name;
  }
}
