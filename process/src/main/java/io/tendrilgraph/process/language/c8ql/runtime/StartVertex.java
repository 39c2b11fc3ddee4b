package io.tendrilgraph.process.language.c8ql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.language.c8ql.value.Warnings;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Set;

/**
 * The vertex that an id or a document names; otherwise nothing, with a warning if the value could
 * name none.
 */
public record StartVertex(Expr given, Warnings warnings, Position at) implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator valueOf = scope.compile(given);
    return (cell, value, path) -> {
      Object found = valueOf.evaluate(cell, value, path);
      long element = execution.cellOf(found);
      if (element != Cells.VALUE) {
        return Cells.isVertex(element) ? found : NOTHING;
      }
      Address address = Documents.addressIn(found);
      if (address == null) {
        warnings.warn(
            "invalid start vertex: "
                + Excerpt.of(Documents.show(found))
                + " is neither an id nor a document",
            at);
        return NOTHING;
      }
      long vertex =
          address.cell(execution.graph(), execution.reader(), List.of(ElementKind.VERTEX));
      return vertex == Cells.VALUE ? NOTHING : new ElementRef(vertex);
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return "vertex(" + given + ")";
  }
}
