package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.expr.Sack;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts an expression's result, if it has one, in the {@link Sack} of each row on an element. */
public record SetSack(Expr content) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator evaluator = content.compile(scope);
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
          long cell = rows.cell(row);
          Object result = evaluator.evaluate(cell, rows.value(row), rows.trail(row));
          if (result != Expr.NOTHING && cell != Cells.VALUE) {
            rows.setTrail(
                row,
                holding(
                    rows.trail(row),
                    cell,
                    new Sack.Held(execution.object(result), rows.value(row))));
          }
        }
      }

      private Trail holding(@Nullable Trail trail, long cell, Sack.Held sack) {
        // Without paths, an unnamed place is there only for the sack that this one replaces.
        boolean replaces =
            trail != null
                && (trail.cell() == cell
                    || (execution.tracking() != Tracking.PATH && trail.labels().isEmpty()));
        return trail != null && replaces
            ? new Trail(trail.previous(), cell, sack, trail.labels())
            : new Trail(trail, cell, sack, Trail.NO_LABELS);
      }
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(content);
  }

  @Override
  public String toString() {
    return "sack(" + content + ")";
  }
}
