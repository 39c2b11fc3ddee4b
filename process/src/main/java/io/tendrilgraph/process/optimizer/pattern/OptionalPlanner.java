package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import java.util.List;

/** Runs an optional pattern for each row, after all else. */
record OptionalPlanner(OptionalPattern constraint) implements ConstraintPlanner {
  private static final Cost COST = new Cost(Cost.Tier.LAST, 1);

  @Override
  public Cost cost(JoinPlanner planner) {
    return COST;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    Conjunction pattern = constraint.pattern();
    JoinOrder inner = planner.planNested(pattern, pattern.named(), plan.fork());
    Condition guard = constraint.guard();
    plan.add(
        guard == null
            ? new FirstMatch(List.of(inner.plan()), FirstMatch.Mode.EACH_COPY, /* orRow= */ true)
            : new Branch(
                new Router.IfElse(guard, 0, 1),
                List.of(inner.plan(), Plan.of()),
                InputMode.EACH_ROW));
    if (inner.hasDuplicates()) {
      plan.noteDuplicates();
    }
  }
}
