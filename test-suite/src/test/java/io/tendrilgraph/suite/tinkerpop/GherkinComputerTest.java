package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.java.Scenario;
import io.cucumber.junit.Cucumber;
import io.cucumber.junit.CucumberOptions;
import io.tendrilgraph.TendrilGraph;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.Assume;
import org.junit.AssumptionViolatedException;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

/** The scenarios on the graph computer. */
@RunWith(Cucumber.class)
@CucumberOptions(
    features = ScenarioObjects.FEATURES,
    extraGlue = ScenarioObjects.STEPS,
    tags = LeftOut.COMPUTER)
public class GherkinComputerTest {
  @ClassRule public static final TestRule ATTACHED = new AttachedResults();

  @ClassRule
  public static final TestRule WORLD =
      new EmbeddedWorld(Map.of()) {
        @Override
        public void beforeEachScenario(Scenario scenario) {
          super.beforeEachScenario(scenario);
          Assume.assumeFalse(
              "Wrong on any graph computer",
              LeftOut.WRONG_ON_ANY_COMPUTER.contains(scenario.getName()));
        }

        @Override
        GraphTraversalSource sourceOf(TendrilGraph graph) {
          return graph.traversal().withComputer();
        }

        @Override
        TendrilGraph emptyGraph() {
          throw new AssumptionViolatedException(LeftOut.WRITES_ON_COMPUTER);
        }
      };
}
