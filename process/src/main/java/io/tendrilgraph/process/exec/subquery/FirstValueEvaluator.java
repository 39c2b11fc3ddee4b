package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.MultipleValues;
import org.jspecify.annotations.Nullable;

/** The first of an element's values under one key, read with no plan run. */
final class FirstValueEvaluator implements Evaluator.Pure {
  private final PropertyReader property;

  /** For the rows that are not on an element of the store. */
  private final Evaluator general;

  FirstValueEvaluator(String key, Evaluator general, Execution execution) {
    property = new PropertyReader(key, execution);
    this.general = general;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return cell == Cells.VALUE ? general.evaluate(cell, value, path) : first(property.read(cell));
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (!property.read(rows, out)) {
      Evaluator.Pure.super.evaluateBatch(rows, out);
      return;
    }
    for (int row = 0; out.hasObjects() && row < rows.size(); row++) {
      if (out.type(row) == Column.OBJECT) {
        out.set(row, first(out.objectAt(row)));
      }
    }
  }

  private static @Nullable Object first(@Nullable Object stored) {
    return stored instanceof MultipleValues many ? many.values().get(0) : stored;
  }
}
