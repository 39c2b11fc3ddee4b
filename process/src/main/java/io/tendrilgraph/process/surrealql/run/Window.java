package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.stage.Range;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link Range} whose bounds are computed from the row that its plan was begun from. */
public record Window(Expr start, Expr limit) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Expr.Evaluator startOf = start.compile(scope);
    Expr.Evaluator limitOf = limit.compile(scope);
    // The bounds differ from run to run, so the input must not be told of them.
    Operator unbounded =
        new Operator() {
          @Override
          public @Nullable Rows next() {
            return input.next();
          }

          @Override
          public void reset() {}
        };
    return new Operator() {
      private @Nullable Operator running;

      @Override
      public @Nullable Rows next() {
        if (running == null) {
          running = range(bound(startOf), bound(limitOf)).open(unbounded, scope, demand);
        }
        return running.next();
      }

      private long bound(Expr.Evaluator evaluator) {
        Rows first = Objects.requireNonNull(scope.start());
        return (Long)
            Objects.requireNonNull(
                evaluator.evaluate(first.cell(0), first.value(0), first.trail(0)));
      }

      @Override
      public void reset() {
        running = null;
        input.reset();
      }
    };
  }

  public static Range range(long start, long limit) {
    return new Range(start, limit > Range.UNLIMITED - start ? Range.UNLIMITED : start + limit);
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public List<Expr> parts() {
    return List.of(start, limit);
  }

  @Override
  public String toString() {
    return "window(" + start + "," + limit + ")";
  }
}
