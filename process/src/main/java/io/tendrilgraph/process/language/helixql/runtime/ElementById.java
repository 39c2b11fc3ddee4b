package io.tendrilgraph.process.language.helixql.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.value.Values;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The element whose id has the same text as a value.
 *
 * @param label null for any
 * @param required where it is an error to find none; null to give nothing instead
 */
public record ElementById(
    ElementKind kind, @Nullable String label, Expr id, @Nullable Position required)
    implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator idOf = scope.compile(id);
    return (cell, value, path) -> {
      Object given = execution.object(idOf.evaluate(cell, value, path));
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
  public Set<Trait> traits() {
    return required == null ? Trait.NONE : Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return "byId(" + Objects.toString(label, "*") + "," + id + ")";
  }
}
