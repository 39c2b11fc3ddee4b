package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The element that a variable's row refers to: the row's own element, or the one whose id it holds.
 *
 * @param wanted the kind to take, or null for whichever the row has
 */
public record ReferencedElement(
    Variable<RowType> variable, @Nullable ElementKind wanted, JsonPath place)
    implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, path) -> {
      if (cell != Cells.VALUE) {
        return wanted == null || Cells.kind(cell) == wanted ? new ElementRef(cell) : NOTHING;
      }
      Object id = value instanceof Map<?, ?> object ? object.get(VirtualFields.ID) : value;
      if (id == null) {
        throw place.invalid("the objects in " + Excerpt.of(variable.toString()) + " have no $id.");
      }
      ElementKind known = Objects.requireNonNull(variable.shape()).kind();
      ElementKind kind =
          known != null ? known : Objects.requireNonNullElse(wanted, ElementKind.VERTEX);
      long ref =
          (wanted == null || wanted == kind) && isId(id)
              ? execution.graph().resolve(execution.reader(), kind, id)
              : GraphReader.NONE;
      return ref == GraphReader.NONE ? NOTHING : new ElementRef(Cells.of(kind, ref));
    };
  }

  public static boolean isId(@Nullable Object value) {
    return value instanceof Long || value instanceof String || value instanceof UUID;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL, Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return wanted == null ? "element" : wanted.name().toLowerCase(Locale.ROOT);
  }
}
