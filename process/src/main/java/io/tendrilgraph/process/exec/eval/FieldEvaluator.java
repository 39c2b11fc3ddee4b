package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyReader;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * The base of a language's {@code target.name}. Where a batch's targets are all stored elements and
 * the name means a plain property, it reads them together, and converts the stored values.
 */
public abstract class FieldEvaluator implements Evaluator {
  private final Evaluator target;
  private final @Nullable String key;
  private final Execution execution;
  private @Nullable PropertyReader property;

  /** {@code key} is null if the name can mean something other than the property of that key. */
  protected FieldEvaluator(Evaluator target, @Nullable String key, Execution execution) {
    this.target = target;
    this.key = key;
    this.execution = execution;
  }

  /** The field of any result of the target. It must have no side effects. */
  protected abstract @Nullable Object read(@Nullable Object target);

  /** What {@link #read} gives for a stored value that is not a string or an unboxed number. */
  protected abstract @Nullable Object convert(@Nullable Object stored);

  /** Changes a stored number into what {@link #read} gives for it. */
  protected void convertNumber(Column values, int row) {}

  @Override
  public final @Nullable Object evaluate(
      long cell, @Nullable Object value, @Nullable PathNode path) {
    return read(target.evaluate(cell, value, path));
  }

  @Override
  public final boolean isPure() {
    return target.isPure();
  }

  @Override
  public final void evaluateBatch(Batch rows, Column out) {
    if (property == null && key != null) {
      property = new PropertyReader(key, execution);
    }
    target.evaluateBatch(rows, out);
    boolean stored = property != null && property.read(out, rows.size(), out);
    for (int row = 0; row < rows.size(); row++) {
      if (!stored) {
        out.set(row, read(out.get(row)));
      } else if (out.isNumber(row)) {
        convertNumber(out, row);
      } else if (!(out.get(row) instanceof String)) {
        out.set(row, convert(out.get(row)));
      }
    }
  }
}
