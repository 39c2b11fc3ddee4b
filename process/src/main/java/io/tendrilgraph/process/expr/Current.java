package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;

/** What the row stands on. */
public enum Current implements Expr {
  INSTANCE;

  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, trail) -> Cells.result(cell, value);
  }

  @Override
  public String toString() {
    return "current";
  }
}
