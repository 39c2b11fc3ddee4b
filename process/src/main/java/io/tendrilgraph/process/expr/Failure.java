package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.language.QueryException;

/** Ends the query with an error, but only if some row needs its result. */
public record Failure(String message) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, trail) -> {
      throw QueryException.invalid(message);
    };
  }

  @Override
  public String toString() {
    return "fail(" + message + ")";
  }
}
