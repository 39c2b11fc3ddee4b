package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import java.util.Arrays;
import java.util.List;

/** The operands of an expression, with a column for the results of each. */
final class Operands {
  private static final Column[] NO_COLUMNS = {};

  private final Evaluator[] evaluators;
  private Column[] columns = NO_COLUMNS;

  Operands(List<? extends Expr> exprs, Scope scope) {
    evaluators = scope.compileAll(exprs);
  }

  int size() {
    return evaluators.length;
  }

  Evaluator get(int index) {
    return evaluators[index];
  }

  boolean arePure() {
    return Evaluator.areAllPure(evaluators);
  }

  /** The results of every operand for every row, valid until the next call. */
  Column[] evaluateBatch(Batch rows) {
    if (columns.length < evaluators.length) {
      columns = new Column[evaluators.length];
      Arrays.setAll(columns, i -> new Column());
    }
    for (int i = 0; i < evaluators.length; i++) {
      columns[i].reserve(rows.size());
      evaluators[i].evaluateBatch(rows, columns[i]);
    }
    return columns;
  }
}
