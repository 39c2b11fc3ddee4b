package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Variable;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a variable's rows, but for those whose element has been deleted.
 *
 * @param check given the shape of a variable that is set, throws if the query cannot use it
 */
public record Recall<S>(Variable<S> variable, Mode mode, Consumer<S> check)
    implements WholeStreamStage {
  /** What becomes of the input, and of the past of the variable's rows. */
  public enum Mode {
    APPEND,
    REPLACE,
    /**
     * As {@link #REPLACE}, with rows that have no past and are yet to move to their first place.
     */
    SOURCE
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        S shape = variable.shape();
        if (shape != null) {
          check.accept(shape);
        }
        if (mode != Mode.APPEND) {
          all.clear();
        }
        Rows kept = variable.rows();
        for (int row = 0; row < kept.size(); row++) {
          if (isThere(execution, kept.cell(row))) {
            all.add(kept.cell(row), kept.value(row), kept.bulk(row), pastOf(kept, row));
          }
        }
        holding.set(all.bytes());
        return all;
      }

      /** The traversal that saved the row may have tracked more or less than this one. */
      private @Nullable Trail pastOf(Rows kept, int row) {
        if (mode == Mode.SOURCE || execution.tracking() == Tracking.NOTHING) {
          return null;
        }
        Trail trail = kept.trail(row);
        return trail != null && trail.standsOn(kept.cell(row), kept.value(row))
            ? trail
            : execution.moved(trail, kept.cell(row), kept.value(row));
      }
    };
  }

  @Override
  public String toString() {
    return (mode == Mode.APPEND ? "append(" : "recall(") + variable + ")";
  }
}
