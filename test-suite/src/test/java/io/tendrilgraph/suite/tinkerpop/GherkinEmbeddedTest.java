package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.junit.Cucumber;
import io.cucumber.junit.CucumberOptions;
import java.util.Map;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

/** The scenarios with the default settings. */
@RunWith(Cucumber.class)
@CucumberOptions(
    features = ScenarioObjects.FEATURES,
    extraGlue = ScenarioObjects.STEPS,
    tags = LeftOut.EMBEDDED)
public class GherkinEmbeddedTest {
  @ClassRule public static final TestRule WORLD = new EmbeddedWorld(Map.of());
}
