package io.tendrilgraph.process.language.surrealql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.OpaqueNode;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/**
 * Evaluates {@code quick} for rows that meet a condition, and the equivalent {@code general} for
 * the rest.
 */
public record GuardedFastPath(Condition allows, Expr quick, Expr general)
    implements CustomExpr, OpaqueNode {
  @Override
  public Evaluator compile(Scope scope) {
    RowTest test = scope.compile(allows);
    Evaluator first = LazyExpr.onFirstUse(quick, scope);
    Evaluator second = LazyExpr.onFirstUse(general, scope);
    return (cell, value, path) ->
        (test.test(cell, value, path) ? first : second).evaluate(cell, value, path);
  }

  @Override
  public List<Expr> children() {
    return List.of(quick);
  }

  /** Covers the hidden general form, which may do anything but write. */
  @Override
  public Set<Trait> traits() {
    return Trait.UNKNOWN;
  }

  @Override
  public String toString() {
    return quick.toString();
  }
}
