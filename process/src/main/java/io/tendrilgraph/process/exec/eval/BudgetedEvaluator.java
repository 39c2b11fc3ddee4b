package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Budgeted}: it fails if a list or map would be too large once written out. */
final class BudgetedEvaluator implements Evaluator {
  private final Evaluator container;
  private final boolean always;
  private final MemoryBudget.Reservation reservation;

  BudgetedEvaluator(Budgeted node, Scope scope) {
    container = scope.compile(node.container());
    always = node.always();
    reservation = scope.execution().budget().open();
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object result = container.evaluate(cell, value, path);
    charge(result);
    return result;
  }

  @Override
  public boolean isPure() {
    return container.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    container.evaluateBatch(rows, out);
    try {
      for (int row = 0; row < rows.size(); row++) {
        charge(out.get(row));
      }
    } catch (QueryLimitException tooLarge) {
      // The row may never be needed, so the charge must not stay.
      reservation.set(0);
      throw tooLarge;
    }
  }

  private void charge(@Nullable Object result) {
    if (always || mayShare(result instanceof Map<?, ?> map ? map.values() : result)) {
      reservation.set(HeapSize.asItem(result));
    }
  }

  /** Whether two members could be the same container, which doubles the size at no cost. */
  private static boolean mayShare(@Nullable Object members) {
    int nested = 0;
    if (members instanceof Collection<?> all && all.size() > 1) {
      for (Object member : all) {
        nested += member == null || member instanceof String || member instanceof Number ? 0 : 1;
      }
    }
    return nested > 1;
  }
}
