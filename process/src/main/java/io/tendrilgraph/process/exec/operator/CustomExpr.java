package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Expr;

/** An expression that brings its own evaluator, for what only one language does. */
public interface CustomExpr extends Expr {
  Evaluator compile(Scope scope);
}
