package io.tendrilgraph.process.helixql.value;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The element whose id is spelt as a value is.
 *
 * @param label null for any
 * @param required where it is an error to find none; null to give nothing instead
 */
public record ById(ElementKind kind, @Nullable String label, Expr id, @Nullable Position required)
    implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator idOf = id.compile(scope);
    return (cell, value, trail) -> {
      Object given = execution.object(idOf.evaluate(cell, value, trail));
      String text = Values.idText(given);
      long ref =
          text == null
              ? GraphReader.NONE
              : Address.findSpelt(
                  execution.graph(),
                  execution.reader(),
                  kind,
                  label == null ? GraphReader.ANY : execution.reader().nameId(label),
                  text);
      if (ref == GraphReader.NONE && required != null) {
        throw required.invalid(
            "Not found: no "
                + Objects.toString(label, "node")
                + " has the id "
                + Excerpt.of(given == NOTHING ? null : given));
      }
      return ref == GraphReader.NONE ? NOTHING : new ElementRef(Cells.of(kind, ref));
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(id);
  }

  @Override
  public String toString() {
    return "byId(" + Objects.toString(label, "*") + "," + id + ")";
  }
}
