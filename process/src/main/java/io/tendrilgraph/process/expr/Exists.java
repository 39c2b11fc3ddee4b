package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import java.util.List;

/** Holds when a plan, begun from the row, gives any row. */
public record Exists(Plan plan) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Subquery subquery = Subquery.forFirstRow(plan, scope);
    return (cell, value, trail) -> subquery.from(cell, value, 1, trail).next() != null;
  }

  @Override
  public List<Plan> parts() {
    return List.of(plan);
  }

  @Override
  public String toString() {
    return "exists(" + plan + ")";
  }
}
