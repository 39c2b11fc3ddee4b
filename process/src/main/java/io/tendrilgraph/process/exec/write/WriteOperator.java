package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers its input, computes every row's operands, and only then writes, row by row. So no operand
 * sees a change that the same stage makes. The rows and operands are charged to the query's budget.
 */
final class WriteOperator extends WholeStreamOperator {
  /** The change for one copy of a row. It adds the rows that result to {@code out}. */
  interface RowWrite {
    void write(long cell, @Nullable PathNode path, @Nullable Object[] operands, Batch out);
  }

  private final Evaluator[] values;
  private final Evaluator[] elements;
  private final RowWrite change;

  /**
   * A row's operands are the results of {@code values}, as objects that can be stored, followed by
   * those of {@code elements}, which may stay refs.
   */
  WriteOperator(
      Operator input, Scope scope, List<Expr> values, List<Expr> elements, RowWrite change) {
    super(input, scope.execution());
    this.values = scope.compileAll(values);
    this.elements = scope.compileAll(elements);
    this.change = change;
  }

  @Override
  protected Batch act(Batch all) {
    @Nullable Object[][] operands = new Object[all.size()][values.length + elements.length];
    long bytes = evaluate(values, all, operands, 0, all.bytes());
    bytes = evaluate(elements, all, operands, values.length, bytes);
    Batch out = new Batch();
    for (int row = 0; row < all.size(); row++) {
      for (long copy = 0; copy < all.bulk(row); copy++) {
        change.write(all.cell(row), all.path(row), operands[row], out);
        reservation.set(bytes + out.bytes());
      }
    }
    return out;
  }

  /** Fills each row's operands from {@code first} on, and returns the bytes that are then held. */
  private long evaluate(
      Evaluator[] evaluators, Batch all, @Nullable Object[][] operands, int first, long held) {
    long bytes = held;
    for (int row = 0; row < all.size(); row++) {
      execution.poll();
      for (int i = 0; i < evaluators.length; i++) {
        Object result = evaluators[i].evaluate(all.cell(row), all.value(row), all.path(row));
        operands[row][first + i] = first + i < values.length ? execution.object(result) : result;
        bytes += HeapSize.of(operands[row][first + i]);
      }
      reservation.set(bytes);
    }
    return bytes;
  }
}
