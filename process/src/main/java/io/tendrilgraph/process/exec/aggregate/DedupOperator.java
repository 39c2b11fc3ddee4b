package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.value.Cells;

/** Runs a {@link Dedup}. */
final class DedupOperator extends InPlaceOperator {
  private final SeenSet seen;
  private final BatchResults keys;
  private final boolean byCurrent;

  DedupOperator(Dedup dedup, Operator input, Scope scope, Demand demand) {
    super(RowAtATime.guarding(dedup.key(), input, demand), scope.execution());
    seen = new SeenSet(scope.execution());
    keys = new BatchResults(scope.compile(dedup.key()));
    byCurrent = dedup.key() == Current.INSTANCE;
  }

  @Override
  protected void change(Batch rows) {
    if (!byCurrent || !seen.keepNewVertices(rows)) {
      dropSeen(rows);
    }
    seen.charge();
  }

  private void dropSeen(Batch rows) {
    keys.startBatch();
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

  private boolean hasNewKey(Batch rows, int row) {
    int index = keys.indexOf(rows, row);
    return keys.column().type(index) != Column.ABSENT && seen.add(keys.column(), index);
  }

  @Override
  public void reset() {
    seen.clear();
    super.reset();
  }
}
