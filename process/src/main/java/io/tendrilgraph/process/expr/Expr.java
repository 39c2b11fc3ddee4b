package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.GraphReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a result for a row. */
public interface Expr extends PlanNode {
  /** In place of a result: there is none. Null is a result. */
  Object NOTHING = GraphReader.ABSENT;

  Evaluator compile(Scope scope);

  /** A running expression. */
  @FunctionalInterface
  interface Evaluator {
    /** A value, an {@link ElementRef}, or {@link #NOTHING}. */
    @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail);

    /**
     * Whether {@link #evaluateAll} is the quicker way, and may run ahead of need. A tight loop over
     * scattered values waits for many reads of memory at once.
     */
    default boolean gainsByBatch() {
      return false;
    }

    /** Evaluates for each row of a batch. */
    default void evaluateAll(Rows rows, @Nullable Object[] results) {
      for (int row = 0; row < rows.size(); row++) {
        results[row] = evaluate(rows.cell(row), rows.value(row), rows.trail(row));
      }
    }
  }

  static Evaluator[] compileAll(List<? extends Expr> exprs, Scope scope) {
    Evaluator[] evaluators = new Evaluator[exprs.size()];
    for (int i = 0; i < evaluators.length; i++) {
      evaluators[i] = exprs.get(i).compile(scope);
    }
    return evaluators;
  }
}
