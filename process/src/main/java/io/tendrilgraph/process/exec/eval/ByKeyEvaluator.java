package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link ByKey}. */
final class ByKeyEvaluator implements Evaluator.Pure {
  private final String key;
  private final PropertyReader property;

  ByKeyEvaluator(ByKey node, Scope scope) {
    key = node.key();
    property = new PropertyReader(key, scope.execution());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (cell == Cells.VALUE) {
      return ofObject(value);
    }
    Object stored = property.read(cell);
    requireSingle(stored);
    return stored;
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (property.read(rows, out)) {
      requireSingle(out, rows.size());
    } else {
      Evaluator.Pure.super.evaluateBatch(rows, out);
    }
  }

  /** Replaces a column's elements by their values, or returns false as a PropertyReader does. */
  boolean readInPlace(Column elements, int size) {
    if (!property.read(elements, size, elements)) {
      return false;
    }
    requireSingle(elements, size);
    return true;
  }

  private void requireSingle(Column values, int size) {
    for (int row = 0; values.hasObjects() && row < size; row++) {
      if (values.type(row) == Column.OBJECT) {
        requireSingle(values.objectAt(row));
      }
    }
  }

  private void requireSingle(@Nullable Object stored) {
    if (stored instanceof MultipleValues) {
      throw Vertex.Exceptions.multiplePropertiesExistForProvidedKey(key);
    }
  }

  private @Nullable Object ofObject(@Nullable Object object) {
    if (object instanceof Element element) {
      Property<?> found = element.property(key);
      return found.isPresent() ? found.value() : Expr.NOTHING;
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
}
