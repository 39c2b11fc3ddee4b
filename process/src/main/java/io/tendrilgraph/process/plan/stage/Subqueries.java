package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.RowsOf;
import java.util.ArrayList;
import java.util.List;

/** Makes conditions and expressions of nested plans, running no plan where none is needed. */
public final class Subqueries {
  private Subqueries() {}

  /** Whether the plan gives any row. */
  public static Condition exists(Plan plan) {
    List<Condition> conditions = new ArrayList<>();
    for (Stage stage : plan.stages()) {
      if (!(stage instanceof Filter filter)) {
        return plan.stages().size() == 1 && stage instanceof Project move
            ? new HasResult(move.expr())
            : new Exists(plan);
      }
      conditions.add(filter.condition());
    }
    return Junction.allOf(conditions);
  }

  /** The first row that the plan gives. */
  public static Expr first(Plan plan) {
    List<Stage> stages = plan.stages();
    if (stages.isEmpty()) {
      return Current.INSTANCE;
    }
    return stages.size() == 1 && stages.get(0) instanceof Project move
        ? move.expr()
        : new FirstResult(plan);
  }

  /** All the rows that the plan gives, in order, as a list. */
  public static Expr all(Plan plan) {
    return new RowsOf(plan, Current.INSTANCE);
  }

  /** How many rows the plan gives, as a Long. */
  public static Expr count(Plan plan) {
    List<Stage> stages = new ArrayList<>(plan.stages());
    stages.add(Count.INSTANCE);
    return new FirstResult(new Plan(stages));
  }
}
