package io.tendrilgraph.process.optimizer.cost;

import io.tendrilgraph.process.plan.Stage;

/** A stage of one language that can estimate its own output, for {@link RowEstimator}. */
public interface EstimatedStage extends Stage {
  double rowsOut(RowEstimator estimator, double rowsIn);
}
