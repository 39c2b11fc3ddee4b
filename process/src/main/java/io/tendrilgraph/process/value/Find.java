package io.tendrilgraph.process.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;

/** The element at an {@link Address}, of the first kind that has one; otherwise nothing. */
public record Find(List<ElementKind> kinds, Expr address) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator addressOf = address.compile(scope);
    return (cell, value, trail) -> {
      long found =
          addressOf.evaluate(cell, value, trail) instanceof Address wanted
              ? wanted.cell(execution, kinds)
              : Cells.VALUE;
      return found == Cells.VALUE ? NOTHING : new ElementRef(found);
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
