package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.OpaqueNode;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Holds unless a step from a recursion's level gives that very level again, which is a dead end.
 * Both are read only as far as their first difference.
 */
record LevelsDiffer(Plan level, Plan step) implements CustomCondition, OpaqueNode {
  @Override
  public RowTest compile(Scope scope) {
    List<Stage> further = new ArrayList<>(level.stages());
    further.addAll(step.stages());
    Subquery first = new Subquery(scope.optimize(level, Demand.EXACT), scope, Demand.EXACT);
    Subquery second =
        new Subquery(scope.optimize(new Plan(further), Demand.EXACT), scope, Demand.EXACT);
    return (cell, value, path) -> {
      RowReader before = new RowReader(first.from(cell, value, 1, path));
      RowReader after = new RowReader(second.from(cell, value, 1, path));
      while (before.advance()) {
        if (!after.advance() || before.cell() != after.cell()) {
          return true;
        }
      }
      return after.advance();
    };
  }

  @Override
  public boolean has(Trait trait) {
    return traits().contains(trait) || step.has(trait);
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return "lastLevelsDiffer";
  }
}
