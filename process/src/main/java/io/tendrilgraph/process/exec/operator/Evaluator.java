package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. Only {@link #evaluate(long, Object, PathNode)} is required, and it defines
 * the results and the errors.
 *
 * <p>A {@linkplain #isPure pure} evaluator is also run a batch at a time. That changes the order of
 * the work, and may do work that is not needed. So an error in a batch is never reported: the rows
 * are evaluated again one by one, and fail exactly as if no batch had been tried.
 */
@FunctionalInterface
public interface Evaluator {
  /** A value, an {@link ElementRef}, or {@link Expr#NOTHING}. */
  @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path);

  default @Nullable Object evaluate(Batch rows, int row) {
    return evaluate(rows.cell(row), rows.value(row), rows.path(row));
  }

  /**
   * Whether {@link #evaluateBatch} has no side effects and always ends, so that it may be tried.
   */
  default boolean isPure() {
    return false;
  }

  /**
   * Evaluates every row, in any order, and leaves the rows unchanged. For pure evaluators to call
   * on their operands; operators call {@link #tryEvaluateBatch}.
   *
   * @param out has room for every row
   */
  default void evaluateBatch(Batch rows, Column out) {
    for (int row = 0; row < rows.size(); row++) {
      out.set(row, evaluate(rows, row));
    }
  }

  /** Evaluates every row into {@code out}, or returns false if they must be evaluated singly. */
  default boolean tryEvaluateBatch(Batch rows, Column out) {
    if (!isPure()) {
      return false;
    }
    try {
      out.reserve(rows.size());
      evaluateBatch(rows, out);
      return true;
    } catch (TraversalInterruptedException timeOut) {
      throw timeOut;
    } catch (RuntimeException raisedAgainIfItCounts) {
      return false;
    }
  }

  static boolean areAllPure(Evaluator[] evaluators) {
    for (Evaluator evaluator : evaluators) {
      if (!evaluator.isPure()) {
        return false;
      }
    }
    return true;
  }

  /** The type of a lambda that is pure. */
  @FunctionalInterface
  interface Pure extends Evaluator {
    @Override
    default boolean isPure() {
      return true;
    }
  }
}
