package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Disjunction;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Makes a union of the branches, or a filter if they have nothing left to bind. */
record DisjunctionPlanner(Disjunction constraint) implements ConstraintPlanner {
  @Override
  public Cost cost(JoinPlanner planner) {
    if (planner.areBound(constraint.variables())) {
      return Cost.of(constraint.isFallible(), NegationPlanner.SUBQUERY_ROWS);
    }
    double work = 0;
    boolean scans = false;
    for (JoinOrder branch : branches(planner)) {
      work += branch.work();
      scans |= branch.scans();
    }
    return scans
        ? new Cost(Cost.Tier.SCAN, work)
        : Cost.of(constraint.isFallible(), Math.max(1, work));
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    List<Plan> arms = branches(planner).stream().map(JoinOrder::plan).toList();
    if (planner.areBound(constraint.variables()) && !constraint.isRecursive()) {
      plan.filter(Junction.anyOf(arms.stream().map(Subqueries::exists).toList()));
    } else {
      plan.add(new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW));
      plan.noteDuplicates();
    }
  }

  private List<JoinOrder> branches(JoinPlanner planner) {
    BitSet given = constraint.boundAmong(planner.bound());
    List<JoinOrder> orders = new ArrayList<>(constraint.branches().size());
    constraint.branches().forEach(branch -> orders.add(planner.planBranch(branch, given)));
    return orders;
  }
}
