package io.tendrilgraph.process.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;

/** The element at an {@link Address}, of the first kind that has one; otherwise nothing. */
public record Find(List<ElementKind> kinds, Expr address) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator addressOf = address.compile(scope);
    return (cell, value, trail) -> {
      if (addressOf.evaluate(cell, value, trail) instanceof Address wanted) {
        for (ElementKind kind : kinds) {
          long ref = wanted.find(execution.graph(), execution.reader(), kind);
          if (ref != GraphReader.NONE) {
            return new ElementRef(Cells.of(kind, ref));
          }
        }
      }
      return NOTHING;
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(address);
  }

  @Override
  public String toString() {
    return "find(" + address + ")";
  }
}
