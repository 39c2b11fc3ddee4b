package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;

/** A stage that brings its own operator, for what only one language does. */
public interface CustomStage extends Stage {
  /** Makes the operator, for a consumer with this demand. Reads no data yet. */
  Operator open(Operator input, Scope scope, Demand demand);
}
