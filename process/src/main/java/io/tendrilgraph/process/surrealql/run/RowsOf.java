package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that a plan gives when begun from this one, as a list in which no element is made. */
public record RowsOf(Plan plan) implements Expr {
  public RowsOf(List<Stage> stages) {
    this(new Plan(stages));
  }

  @Override
  public Evaluator compile(Scope scope) {
    Subquery subquery = new Subquery(plan, scope, Demand.EXACT);
    MemoryBudget.Holding holding = scope.execution().budget().open();
    return (cell, value, trail) -> {
      List<@Nullable Object> list = new ArrayList<>();
      long bytes = 0;
      Operator results = subquery.from(cell, value, 1, trail);
      for (Rows rows = results.next(); rows != null; rows = results.next()) {
        for (int row = 0; row < rows.size(); row++) {
          Object item = Cells.result(rows.cell(row), rows.value(row));
          for (long copy = rows.bulk(row); copy > 0; copy--) {
            bytes += Data.weight(item);
            holding.set(bytes);
            list.add(item);
          }
        }
      }
      return list;
    };
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "list(" + plan + ")";
  }
}
