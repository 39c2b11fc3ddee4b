package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import java.util.List;

/** The first row that a plan gives when begun from this one. */
public record FirstResult(Plan plan) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Subquery subquery = Subquery.forFirstRow(plan, scope);
    return (cell, value, trail) -> {
      Rows rows = subquery.from(cell, value, 1, trail).next();
      return rows == null ? NOTHING : Cells.result(rows.cell(0), rows.value(0));
    };
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "first(" + plan + ")";
  }
}
