package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.store.read.GraphReader;

/** The optimiser, for plans and expressions that are made only while a query runs. */
public interface LateOptimizer {
  PlanNode optimize(PlanNode node, Usage usage, Tracking tracking);

  /** Orders a pattern by the graph as a reader sees it now. The result is not yet optimised. */
  Plan plan(Match match, GraphReader reader);
}
