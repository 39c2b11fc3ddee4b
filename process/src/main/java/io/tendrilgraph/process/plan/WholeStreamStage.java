package io.tendrilgraph.process.plan;

import io.tendrilgraph.process.plan.stage.PerIteration;

/**
 * A stage that acts once, on its whole input. In a loop's body it belongs inside {@link
 * PerIteration}.
 */
public interface WholeStreamStage extends Stage {
  @Override
  default boolean isRowWise() {
    return false;
  }
}
