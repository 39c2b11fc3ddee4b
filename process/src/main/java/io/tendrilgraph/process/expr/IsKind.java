package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.ElementKind;

/** Holds for the rows that stand on a vertex, or for those on an edge. */
public record IsKind(ElementKind kind) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    return (cell, value, trail) -> cell != Cells.VALUE && Cells.kind(cell) == kind;
  }

  @Override
  public String toString() {
    return kind == ElementKind.VERTEX ? "isVertex" : "isEdge";
  }
}
