package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.LoopState;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Bulks;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** Keeps the rows from {@code low} up to {@code high}, counted by bulk. In a loop, of each pass. */
public record Range(long low, long high) implements Stage {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** At most {@code count} rows, after some that are skipped. */
  public static Range of(long skipped, long count) {
    return new Range(skipped, skipped + Math.min(count, UNLIMITED - skipped));
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    LoopState loop = scope.inLoopBody() ? scope.loop() : null;
    if (loop == null && high != UNLIMITED) {
      input.limitTo(high);
    }
    return new Operator() {
      private long passed;
      private long pass = -1;

      @Override
      public @Nullable Rows next() {
        if (loop != null && pass != loop.pass()) {
          pass = loop.pass();
          passed = 0;
        }
        // A pass must be drained: no row may be left for the next, and a dedup must see them all.
        while (passed < high || loop != null) {
          Rows rows = input.next();
          if (rows == null || !trim(rows).isEmpty()) {
            return rows;
          }
        }
        return null;
      }

      private Rows trim(Rows rows) {
        int kept = 0;
        for (int row = 0; row < rows.size() && passed < high; row++) {
          long end = Bulks.add(passed, rows.bulk(row));
          long bulk =
              passed >= low && high == UNLIMITED
                  ? rows.bulk(row)
                  : Math.min(end, high) - Math.max(passed, low);
          passed = high == UNLIMITED ? Math.min(end, low) : end;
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
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public String toString() {
    return "range(" + low + "," + (high == UNLIMITED ? "" : high) + ")";
  }
}
