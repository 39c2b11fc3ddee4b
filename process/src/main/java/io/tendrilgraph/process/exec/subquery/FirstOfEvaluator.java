package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.batch.Selection;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first row of a {@code coalesce}: that of the first alternative which has one. */
final class FirstOfEvaluator implements Evaluator {
  private final Evaluator[] alternatives;
  private final Column results = new Column();
  private @Nullable Selection undecided;
  private boolean[] absent = {};

  FirstOfEvaluator(List<Evaluator> alternatives) {
    this.alternatives = alternatives.toArray(new Evaluator[0]);
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object result = Expr.NOTHING;
    for (int i = 0; i < alternatives.length && result == Expr.NOTHING; i++) {
      result = alternatives[i].evaluate(cell, value, path);
    }
    return result;
  }

  @Override
  public boolean isPure() {
    return Evaluator.areAllPure(alternatives);
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (undecided == null) {
      undecided = new Selection();
    }
    undecided.selectAll(rows);
    out.fillType(0, rows.size(), Column.ABSENT);
    results.reserve(rows.size());
    absent = BooleanArrays.grow(absent, rows.size(), 0);
    for (int i = 0; i < alternatives.length && undecided.size() > 0; i++) {
      alternatives[i].evaluateBatch(undecided.rows(), results);
      undecided.scatter(results, out);
      for (int row = 0; row < undecided.size(); row++) {
        absent[row] = results.type(row) == Column.ABSENT;
      }
      undecided.narrow(absent, true);
    }
  }
}
