package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Stage;

/**
 * A stage that acts once, on its whole input. In a loop's body it belongs inside {@link Afresh}.
 */
public interface WholeStreamStage extends Stage {
  @Override
  default boolean isRowWise() {
    return false;
  }
}
