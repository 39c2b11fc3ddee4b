package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** An element's one property, or a map's entry, as {@code by(key)} reads it. */
public record ByKey(String key) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Name name = new Name(key);
    return new Evaluator() {
      private final Refs refs = new Refs();

      @Override
      public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail) {
        GraphReader reader = execution.reader();
        return cell == Cells.VALUE
            ? ofObject(value)
            : single(reader.value(Cells.kind(cell), Cells.ref(cell), name.id(reader)));
      }

      @Override
      public boolean gainsByBatch() {
        return true;
      }

      @Override
      public void evaluateAll(Rows rows, @Nullable Object[] results) {
        ElementKind kind = rows.copyRefs(refs);
        if (kind == null) {
          Evaluator.super.evaluateAll(rows, results);
          return;
        }
        execution.reader().values(kind, refs, name.id(execution.reader()), results);
        for (int row = 0; row < rows.size(); row++) {
          results[row] = single(results[row]);
        }
      }
    };
  }

  private @Nullable Object single(@Nullable Object found) {
    if (found instanceof MultipleValues) {
      throw Vertex.Exceptions.multiplePropertiesExistForProvidedKey(key);
    }
    return found;
  }

  private @Nullable Object ofObject(@Nullable Object object) {
    if (object instanceof Element element) {
      Property<?> property = element.property(key);
      return property.isPresent() ? property.value() : NOTHING;
    }
    if (object instanceof Map<?, ?> map) {
      return map.get(key);
    }
    // Clients match on TinkerPop's wording.
    throw new IllegalStateException(
        "The by(\""
            + key
            + "\") modulator can only be applied to a traverser that is an Element or a Map - it is being applied to ["
            + object
            + "] a "
            + Objects.requireNonNull(object).getClass().getSimpleName()
            + " class instead");
  }

  @Override
  public String toString() {
    return "value(" + key + ")";
  }
}
