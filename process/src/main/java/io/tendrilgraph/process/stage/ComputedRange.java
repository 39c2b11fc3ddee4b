package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Range} whose bounds are computed from the row that its plan was begun from.
 *
 * @param skipped gives a Long from 0 up, as {@code count} does
 * @param readsFirst whether the input is asked for rows before the bounds are computed, so that the
 *     writes before it happen even for a count of 0, and no bound is needed for no rows
 */
public record ComputedRange(Expr skipped, Expr count, boolean readsFirst) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator skippedOf = skipped.compile(scope);
    Expr.Evaluator countOf = count.compile(scope);
    return new Operator() {
      private @Nullable Operator running;

      @Override
      public @Nullable Rows next() {
        if (running == null) {
          Rows first = readsFirst ? input.next() : null;
          if (readsFirst && first == null) {
            return null;
          }
          running =
              Range.of(bound(skippedOf), bound(countOf))
                  .open(new Resumed(first, input), scope, demand);
        }
        return running.next();
      }

      private long bound(Expr.Evaluator evaluator) {
        Rows start = scope.start();
        return (Long)
            Objects.requireNonNull(
                start == null
                    ? evaluator.evaluate(Cells.VALUE, null, null)
                    : evaluator.evaluate(start.cell(0), start.value(0), start.trail(0)));
      }

      @Override
      public void reset() {
        running = null;
        input.reset();
      }
    };
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public List<Expr> parts() {
    return List.of(skipped, count);
  }

  @Override
  public String toString() {
    return "range(skip " + skipped + ",take " + count + ")";
  }

  /** The rest of the input. It passes on no limit, since that differs from run to run. */
  private static final class Resumed implements Operator {
    private final Operator input;
    private @Nullable Rows taken;

    Resumed(@Nullable Rows taken, Operator input) {
      this.taken = taken;
      this.input = input;
    }

    @Override
    public @Nullable Rows next() {
      Rows first = taken;
      taken = null;
      return first == null ? input.next() : first;
    }

    @Override
    public void reset() {}
  }
}
