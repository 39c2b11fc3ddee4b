package io.tendrilgraph.process.json.translate;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Variable;
import io.tendrilgraph.process.json.check.Shape;
import io.tendrilgraph.process.json.model.Place;
import io.tendrilgraph.process.json.value.Field;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The element that a variable's row means: the one it stands on, or the one whose id it holds.
 *
 * @param wanted the kind to take, or null for whichever the row has
 */
record Referent(Variable<Shape> variable, @Nullable ElementKind wanted, Place place)
    implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) -> {
      if (cell != Cells.VALUE) {
        return wanted == null || Cells.kind(cell) == wanted ? new ElementRef(cell) : NOTHING;
      }
      Object id = value instanceof Map<?, ?> object ? object.get(Field.ID) : value;
      if (id == null) {
        throw place.invalid("the objects in " + Excerpt.of(variable.toString()) + " have no $id.");
      }
      ElementKind known = Objects.requireNonNull(variable.shape()).kind();
      ElementKind kind =
          known != null ? known : Objects.requireNonNullElse(wanted, ElementKind.VERTEX);
      long ref =
          (wanted == null || wanted == kind) && References.isId(id)
              ? execution.graph().resolve(execution.reader(), kind, id)
              : GraphReader.NONE;
      return ref == GraphReader.NONE ? NOTHING : new ElementRef(Cells.of(kind, ref));
    };
  }

  @Override
  public String toString() {
    return wanted == null ? "element" : wanted.name().toLowerCase(Locale.ROOT);
  }
}
