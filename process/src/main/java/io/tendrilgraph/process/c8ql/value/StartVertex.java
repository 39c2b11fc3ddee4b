package io.tendrilgraph.process.c8ql.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;

/**
 * The vertex that an id or a document names; otherwise nothing, with a warning if the value could
 * name none.
 */
public record StartVertex(Expr given, Context context, Position at) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator valueOf = given.compile(scope);
    return (cell, value, trail) -> {
      Object found = valueOf.evaluate(cell, value, trail);
      long element = execution.cellOf(found);
      if (element != Cells.VALUE) {
        return Cells.isVertex(element) ? found : NOTHING;
      }
      Address address = Documents.addressIn(found);
      if (address == null) {
        context.warn(
            "invalid start vertex: "
                + Excerpt.of(Documents.show(found))
                + " is neither an id nor a document",
            at);
        return NOTHING;
      }
      long vertex = address.cell(execution, List.of(ElementKind.VERTEX));
      return vertex == Cells.VALUE ? NOTHING : new ElementRef(vertex);
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(given);
  }

  @Override
  public String toString() {
    return "vertex(" + given + ")";
  }
}
