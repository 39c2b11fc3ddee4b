package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import org.jspecify.annotations.Nullable;

/** The same value for every row. */
public record Constant(@Nullable Object constant) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, trail) -> constant;
  }

  @Override
  public String toString() {
    return "constant(" + constant + ")";
  }
}
