package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Rows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list with an item for each row that a plan gives when begun from this one, in order.
 *
 * @param item null for what the row stands on, with an element left as its {@link
 *     io.tendrilgraph.process.row.ElementRef}
 */
public record RowsOf(Plan plan, @Nullable Expr item) implements Expr {
  /** For a language that reads refs inside lists, and so needs no element made. */
  public static RowsOf asRefs(Plan plan) {
    return new RowsOf(plan, null);
  }

  public static RowsOf asRefs(List<Stage> stages) {
    return asRefs(new Plan(stages));
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Subquery subquery = new Subquery(plan, scope, Demand.EXACT);
    Evaluator itemOf = item == null ? null : item.compile(scope.forEachRow());
    MemoryBudget.Holding holding = execution.budget().open();
    return (cell, value, trail) -> {
      List<@Nullable Object> list = new ArrayList<>();
      long bytes = 0;
      Operator results = subquery.from(cell, value, 1, trail);
      for (Rows rows = results.next(); rows != null; rows = results.next()) {
        for (int row = 0; row < rows.size(); row++) {
          Object result =
              itemOf == null
                  ? Cells.result(rows.cell(row), rows.value(row))
                  : execution.object(
                      itemOf.evaluate(rows.cell(row), rows.value(row), rows.trail(row)));
          // Copies are made only once the budget has allowed for them.
          bytes += Math.min(rows.bulk(row), Integer.MAX_VALUE) * HeapSize.asItem(result);
          holding.set(bytes);
          for (long copy = rows.bulk(row); copy > 0; copy--) {
            list.add(result);
          }
        }
      }
      return list;
    };
  }

  @Override
  public List<PlanNode> parts() {
    return item == null ? List.of(plan) : List.of(plan, item);
  }

  @Override
  public String toString() {
    return "list(" + plan + (item == null || item == Current.INSTANCE ? "" : "," + item) + ")";
  }
}
