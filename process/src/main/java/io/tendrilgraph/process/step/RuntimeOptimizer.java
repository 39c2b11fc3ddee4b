package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.LateOptimizer;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.pattern.MatchPlanner;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.store.read.GraphReader;

/** Lends the optimiser and the pattern planner to operators, which may not depend on them. */
public record RuntimeOptimizer(Optimizer optimizer) implements LateOptimizer {
  public static final RuntimeOptimizer STANDARD = new RuntimeOptimizer(Optimizer.STANDARD);

  @Override
  public PlanNode optimize(PlanNode node, Usage usage, Tracking tracking) {
    return optimizer.optimizeNode(node, usage, tracking);
  }

  @Override
  public Plan plan(Match match, GraphReader reader) {
    return MatchPlanner.plan(match, new Statistics(reader));
  }
}
