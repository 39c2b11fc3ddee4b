package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.RowTable;
import io.tendrilgraph.process.row.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the whole stream by some keys, stably, and drops the rows that lack one.
 *
 * @param merges whether equal rows are merged first, and so come out together
 */
public record Sort(List<Expr> keys, List<Comparator<@Nullable Object>> orders, boolean merges)
    implements Stage {
  private static final int BYTES_PER_KEY = 48;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Expr.Evaluator[] evaluators = Expr.compileAll(keys, scope);
    MemoryBudget.Holding holding = execution.budget().open();
    return new Operator() {
      private final RowTable table = new RowTable();
      private final Rows out = new Rows();

      @Override
      public @Nullable Rows next() {
        table.clear();
        for (Rows rows = input.next(); rows != null; rows = input.next()) {
          for (int row = 0; row < rows.size(); row++) {
            table.add(rows, row, merges);
          }
          holding.set(2 * table.bytes() + (long) table.size() * evaluators.length * BYTES_PER_KEY);
        }
        Rows all = table.rows();
        @Nullable Object[][] columns = new Object[evaluators.length][all.size()];
        IntArrayList order = new IntArrayList(all.size());
        for (int row = 0; row < all.size(); row++) {
          if (readKeys(all, row, columns)) {
            order.add(row);
          }
        }
        IntArrays.mergeSort(order.elements(), 0, order.size(), (a, b) -> compare(columns, a, b));
        out.clear();
        order.forEach((int row) -> out.add(all, row));
        return out.orNull();
      }

      private boolean readKeys(Rows rows, int row, @Nullable Object[][] columns) {
        for (int i = 0; i < evaluators.length; i++) {
          Object key = evaluators[i].evaluate(rows.cell(row), rows.value(row), rows.trail(row));
          if (key == Expr.NOTHING) {
            return false;
          }
          columns[i][row] = execution.object(key);
        }
        return true;
      }

      @Override
      public void reset() {
        input.reset();
      }
    };
  }

  private int compare(@Nullable Object[][] columns, int a, int b) {
    int result = 0;
    for (int i = 0; i < columns.length && result == 0; i++) {
      result = orders.get(i).compare(columns[i][a], columns[i][b]);
    }
    return result;
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return demand;
  }

  @Override
  public List<Expr> parts() {
    return keys;
  }

  @Override
  public String toString() {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> keys.get(i) + " " + orders.get(i))
        .collect(Collectors.joining(",", "sort(", ")"));
  }
}
