package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the whole stream into new rows, by a reduction of some expressions' results. */
public record Reduce(Reduction reduction, List<Expr> inputs) implements WholeStreamStage {
  /** A fold, a grouping or an aggregate. */
  public interface Reduction extends Serializable {
    Accumulator begin();

    /** Whether the order of the rows can show in the results. */
    boolean isOrdered();
  }

  /** A reduction under way. */
  public interface Accumulator {
    /**
     * Takes in {@code bulk} rows that have these values, in an array that is used again.
     *
     * @return about how many more bytes the accumulator now holds
     */
    long add(@Nullable Object[] values, long bulk);

    List<?> results();
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator[] evaluators = Expr.compileAll(inputs, scope);
    MemoryBudget.Holding holding = execution.budget().open();

    return new OneBatchOperator(input) {
      @Override
      protected Rows make() {
        Accumulator accumulator = reduction.begin();
        @Nullable Object[] values = new Object[evaluators.length];
        long bytes = 0;
        @Nullable Object[][] columns = new Object[evaluators.length][0];
        for (Rows rows = input.next(); rows != null; rows = input.next()) {
          // A fold's items can be large, so each is charged before the next is made.
          boolean byColumn = reduction != Fold.INSTANCE;
          for (int i = 0; byColumn && i < columns.length; i++) {
            columns[i] = ObjectArrays.grow(columns[i], rows.size(), 0);
            evaluators[i].evaluateAll(rows, columns[i]);
          }
          for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < values.length; i++) {
              values[i] =
                  execution.object(
                      byColumn
                          ? columns[i][row]
                          : evaluators[i].evaluate(
                              rows.cell(row), rows.value(row), rows.trail(row)));
            }
            bytes += accumulator.add(values, rows.bulk(row));
            holding.set(bytes);
          }
        }
        Rows out = new Rows();
        accumulator.results().forEach(result -> execution.addMoved(out, result, 1, null));
        return out;
      }
    };
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return reduction.isOrdered() ? Demand.EXACT : Demand.BAG;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return inputs;
  }

  @Override
  public String toString() {
    return reduction.toString() + inputs;
  }
}
