package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;

/**
 * A stage that picks its plan when its first row arrives, and so can go by the indexes and the
 * label counts as earlier stages have left them. The choice never changes which rows come out.
 */
public interface LateStage extends CustomStage {
  /** A plan that treats each row by itself, and is good until the graph is next changed. */
  Plan choose(Execution execution);

  @Override
  default Operator open(Operator input, Scope scope, Demand demand) {
    return new LateOperator(this, input, scope, demand);
  }
}
