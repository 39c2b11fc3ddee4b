package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.value.Bulks;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Range}. In a loop's body it counts each pass from zero. */
final class RangeOperator implements Operator {
  private final Operator input;
  private final long low;
  private final long high;
  private final @Nullable LoopState loop;
  private long passed;
  private long pass = -1;

  RangeOperator(Range range, Operator input, Scope scope) {
    this.input = input;
    low = range.low();
    high = range.high();
    loop = scope.inLoopBody() ? scope.loop() : null;
  }

  @Override
  public @Nullable Batch next() {
    if (loop != null && pass != loop.pass()) {
      pass = loop.pass();
      passed = 0;
    }
    // A pass must be drained: no row may be left for the next, and a dedup must see them all.
    while (passed < high || loop != null) {
      Batch rows = input.next();
      if (rows == null || !trim(rows).isEmpty()) {
        return rows;
      }
    }
    return null;
  }

  private Batch trim(Batch rows) {
    int kept = 0;
    for (int row = 0; row < rows.size() && passed < high; row++) {
      long end = Bulks.add(passed, rows.bulk(row));
      long bulk =
          passed >= low && high == Range.UNLIMITED
              ? rows.bulk(row)
              : Math.min(end, high) - Math.max(passed, low);
      passed = high == Range.UNLIMITED ? Math.min(end, low) : end;
      if (bulk > 0) {
        rows.keep(row, kept);
        rows.setBulk(kept++, bulk);
      }
    }
    rows.truncate(kept);
    return rows;
  }

  @Override
  public void reset() {
    passed = 0;
    input.reset();
  }
}
