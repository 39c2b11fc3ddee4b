package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;

/** The optimiser, for plans and expressions that are made only while a query runs. */
@FunctionalInterface
public interface LateOptimizer {
  PlanNode optimize(PlanNode node, Usage usage, Tracking tracking);
}
