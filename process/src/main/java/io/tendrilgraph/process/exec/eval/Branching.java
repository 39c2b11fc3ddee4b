package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.batch.Selection;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.plan.expr.Truthy;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;

/**
 * Evaluates a batch whose rows take different branches. Each step sees only the rows that earlier
 * steps left undecided, so a guard such as {@code b != 0 && a / b > 1} protects what follows it.
 */
final class Branching {
  private final Selection undecided = new Selection();
  private final Selection taken = new Selection();
  private final Column results = new Column();
  private boolean[] marks = {};

  void start(Batch rows) {
    undecided.selectAll(rows);
    marks = BooleanArrays.grow(marks, rows.size(), 0);
  }

  /** Decides the rows for which a test gives {@code verdict}, and stores that in {@code passed}. */
  void decide(RowTest test, boolean verdict, boolean[] passed) {
    if (undecided.size() > 0) {
      test.testBatch(undecided.rows(), marks);
      for (int row = 0; row < undecided.size(); row++) {
        passed[undecided.position(row)] = marks[row];
      }
      undecided.narrow(marks, !verdict);
    }
  }

  /** Decides the rows that pass a test, and evaluates {@code then} for them. */
  void evaluateWhere(RowTest test, Evaluator then, Column out) {
    if (undecided.size() > 0) {
      test.testBatch(undecided.rows(), marks);
      taken.select(undecided, marks, true);
      undecided.narrow(marks, false);
      evaluate(then, taken, out);
    }
  }

  /** Evaluates the undecided rows, and decides those whose result passes a rule. */
  void evaluateUntil(Evaluator evaluator, Truthy.Rule decides, Column out) {
    evaluateRest(evaluator, out);
    for (int row = 0; row < undecided.size(); row++) {
      marks[row] = decides.holds(results.get(row));
    }
    undecided.narrow(marks, false);
  }

  /** Evaluates the undecided rows. */
  void evaluateRest(Evaluator evaluator, Column out) {
    evaluate(evaluator, undecided, out);
  }

  private void evaluate(Evaluator evaluator, Selection selection, Column out) {
    if (selection.size() > 0) {
      results.reserve(selection.size());
      evaluator.evaluateBatch(selection.rows(), results);
      selection.scatter(results, out);
    }
  }
}
