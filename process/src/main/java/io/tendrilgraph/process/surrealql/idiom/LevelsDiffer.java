package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.expr.Condition;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds unless a step from a recursion's level gives that very level again, which is a dead end.
 * Both are read only as far as their first difference.
 */
record LevelsDiffer(Plan level, Plan step) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    List<Stage> further = new ArrayList<>(level.stages());
    further.addAll(step.stages());
    Subquery first = new Subquery(level, scope, Demand.EXACT);
    Subquery second = new Subquery(new Plan(further), scope, Demand.EXACT);
    return (cell, value, trail) -> {
      RowReader before = new RowReader(first.from(cell, value, 1, trail));
      RowReader after = new RowReader(second.from(cell, value, 1, trail));
      while (before.advance()) {
        if (!after.advance() || before.cell() != after.cell()) {
          return true;
        }
      }
      return after.advance();
    };
  }

  @Override
  public String toString() {
    return "lastLevelsDiffer";
  }
}
