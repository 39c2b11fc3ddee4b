package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.junit.Cucumber;
import io.cucumber.junit.CucumberOptions;
import io.tendrilgraph.structure.GraphSettings;
import java.util.Map;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

/** The scenarios with null values off, and with their parameters as variables, not literals. */
@RunWith(Cucumber.class)
@CucumberOptions(
    features = ScenarioObjects.FEATURES,
    extraGlue = ScenarioObjects.STEPS,
    tags = LeftOut.WITHOUT_NULLS)
public class GherkinWithoutNullsTest {
  @ClassRule
  public static final TestRule WORLD =
      new EmbeddedWorld(Map.of(GraphSettings.ALLOW_NULL_VALUES, false)) {
        /** TinkerPop's mergeE() checks for a clash with onCreate early only in literals. */
        @Override
        public boolean useParametersLiterally() {
          return scenario().getName().matches("g_mergeE.*_exists_updated_override_prohibited");
        }
      };
}
