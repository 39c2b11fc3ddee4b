package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.value.PathNode;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Emits a variable's rows, except those whose element has been deleted.
 *
 * @param check given the shape of a variable that is set, throws if the query cannot use it
 */
public record LoadVariable<S>(Variable<S> variable, Mode mode, Consumer<S> check)
    implements WholeStreamStage, CustomStage {
  /** Whether the input rows are kept, and whether the variable's rows keep their paths. */
  public enum Mode {
    APPEND,
    REPLACE,
    /** As {@link #REPLACE}, but the rows start with empty paths. */
    SOURCE
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        S shape = variable.shape();
        if (shape != null) {
          check.accept(shape);
        }
        if (mode != Mode.APPEND) {
          all.clear();
        }
        Batch kept = variable.rows();
        for (int row = 0; row < kept.size(); row++) {
          if (isThere(execution, kept.cell(row))) {
            all.add(kept.cell(row), kept.value(row), kept.bulk(row), pastOf(kept, row));
          }
        }
        reservation.set(all.bytes());
        return all;
      }

      /** The traversal that saved the row may have tracked more or less than this one. */
      private @Nullable PathNode pastOf(Batch kept, int row) {
        if (mode == Mode.SOURCE || execution.tracking() == Tracking.NOTHING) {
          return null;
        }
        PathNode path = kept.path(row);
        return path != null && path.standsOn(kept.cell(row), kept.value(row))
            ? path
            : execution.moved(path, kept.cell(row), kept.value(row));
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS, Trait.MAY_FAIL, Trait.VOLATILE);
  }

  @Override
  public String toString() {
    return (mode == Mode.APPEND ? "append(" : "recall(") + variable + ")";
  }
}
