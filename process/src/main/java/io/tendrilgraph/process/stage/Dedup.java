package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SeenSet;
import io.tendrilgraph.process.engine.SingleRows;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import java.util.List;

/**
 * Keeps the first row for each result of {@code key}, with a bulk of one. In a loop it remembers
 * across passes.
 */
public record Dedup(Expr key) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    SeenSet seen = new SeenSet(scope.execution());
    Expr.Evaluator keyOf = key.compile(scope);
    boolean byCurrent = key == Current.INSTANCE;
    boolean doneUpstream = byCurrent && input.dedupWith(seen);
    return new InPlaceOperator(SingleRows.guarding(key, input, demand), scope.execution()) {
      @Override
      protected void change(Rows rows) {
        if (!doneUpstream) {
          dropSeen(rows);
        }
        seen.charge();
      }

      private void dropSeen(Rows rows) {
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
          long cell = rows.cell(row);
          if ((byCurrent && cell != Cells.VALUE) ? seen.addElement(cell) : hasNewKey(rows, row)) {
            rows.keep(row, kept);
            rows.setBulk(kept++, 1);
          }
        }
        rows.truncate(kept);
      }

      private boolean hasNewKey(Rows rows, int row) {
        Object found = keyOf.evaluate(rows.cell(row), rows.value(row), rows.trail(row));
        return found != Expr.NOTHING && seen.add(found);
      }

      @Override
      public void reset() {
        seen.clear();
        super.reset();
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  /** Order matters to an unordered consumer too, unless rows with one key cannot be told apart. */
  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return !demand.ordered() && key == Current.INSTANCE && tracking == Tracking.NOTHING
        ? Demand.SET
        : Demand.FIRSTS;
  }

  @Override
  public List<Expr> parts() {
    return List.of(key);
  }

  @Override
  public String toString() {
    return key == Current.INSTANCE ? "dedup" : "dedup(" + key + ")";
  }
}
