package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.java.AfterStep;
import org.apache.tinkerpop.gremlin.features.StepDefinition;

/** Makes each scenario's steps and hooks, over the world of the test class that is running. */
public final class ScenarioObjects implements ObjectFactory {
  static final String FEATURES = "classpath:/org/apache/tinkerpop/gremlin/test/features";
  static final String STEPS = "org.apache.tinkerpop.gremlin.features";

  private Object steps;

  @Override
  public boolean addClass(Class<?> glue) {
    return true;
  }

  @Override
  public void start() {
    steps = new StepDefinition(EmbeddedWorld.current());
  }

  @Override
  public void stop() {
    steps = null;
  }

  @Override
  public <G> G getInstance(Class<G> glue) {
    return glue.cast(glue == Sealing.class ? new Sealing() : steps);
  }

  /** Moves what a step wrote into a segment, where the next step must find it. */
  public static final class Sealing {
    @AfterStep
    public void seal() {
      EmbeddedWorld.current().sealScratchGraph();
    }
  }
}
