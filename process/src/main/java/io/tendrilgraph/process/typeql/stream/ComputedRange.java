package io.tendrilgraph.process.typeql.stream;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.typeql.value.Things;
import io.tendrilgraph.process.value.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A limit, or else an offset, whose count comes from what was bound where the plan began. Even a
 * limit of 0 asks its input for rows once, so that the writes and assertions before it run.
 */
public record ComputedRange(boolean limits, Expr count, Position at) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator countOf = count.compile(scope);
    return new Operator() {
      private long left = -1;

      @Override
      public @Nullable Rows next() {
        if (limits && left == 0) {
          return null;
        }
        for (Rows rows = input.next(); rows != null; rows = input.next()) {
          if (left < 0) {
            left =
                whole(
                    scope
                        .execution()
                        .object(countOf.evaluate(Cells.VALUE, null, scope.trailAtStart())));
          }
          if (!trim(rows).isEmpty() || limits) {
            return rows.orNull();
          }
        }
        return null;
      }

      private Rows trim(Rows rows) {
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
          long counted = Math.min(left, rows.bulk(row));
          long bulk = limits ? counted : rows.bulk(row) - counted;
          left -= counted;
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
        left = -1;
        input.reset();
      }
    };
  }

  private long whole(@Nullable Object thing) {
    if (Things.valueOf(thing) instanceof Number number
        && Numbers.canonical(number) instanceof Long rows
        && rows >= 0) {
      return rows;
    }
    throw Things.wrongType(keyword() + " needs an integer, 0 or more", thing, at);
  }

  private String keyword() {
    return limits ? "limit" : "offset";
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public List<Expr> parts() {
    return List.of(count);
  }

  @Override
  public String toString() {
    return keyword() + "(" + count + ")";
  }
}
