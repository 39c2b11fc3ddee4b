package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.process.row.Bulks;
import io.tendrilgraph.process.row.Rows;

/** Passes the stream on if it has from {@code least} to {@code most} rows, and else fails. */
public record Expect(long least, long most, String complaint) implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        long count = 0;
        for (int row = 0; row < all.size(); row++) {
          count = Bulks.add(count, all.bulk(row));
        }
        if (count < least || count > most) {
          throw QueryException.invalid(complaint);
        }
        return all;
      }
    };
  }

  @Override
  public String toString() {
    return "expect(" + least + "," + (most == Range.UNLIMITED ? "" : most) + ")";
  }
}
