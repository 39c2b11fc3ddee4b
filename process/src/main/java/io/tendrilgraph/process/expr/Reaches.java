package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Rows;
import java.util.List;
import java.util.Objects;

/** Holds when a plan, begun from the row, comes to what {@code target} gives for that row. */
public record Reaches(Plan plan, Expr target) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Expr.Evaluator goalOf = target.compile(scope);
    Subquery subquery = new Subquery(plan, scope, Demand.FIRSTS);
    return (cell, value, trail) -> {
      Object goal = execution.identity(goalOf.evaluate(cell, value, trail));
      long goalCell = goal instanceof ElementRef ref ? ref.cell() : Cells.VALUE;
      Operator results = subquery.from(cell, value, 1, trail);
      for (Rows rows = results.next(); rows != null; rows = results.next()) {
        for (int row = 0; row < rows.size(); row++) {
          if (rows.cell(row) == Cells.VALUE
              ? Objects.equals(execution.identity(rows.value(row)), goal)
              : rows.cell(row) == goalCell) {
            return true;
          }
        }
      }
      return false;
    };
  }

  @Override
  public List<PlanNode> parts() {
    return List.of(plan, target);
  }

  @Override
  public String toString() {
    return "reaches(" + plan + "," + target + ")";
  }
}
