package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.junit.Cucumber;
import io.cucumber.junit.CucumberOptions;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

/** The scenarios through the Java driver and Tendril's server. */
@RunWith(Cucumber.class)
@CucumberOptions(
    features = ScenarioObjects.FEATURES,
    extraGlue = ScenarioObjects.STEPS,
    tags = LeftOut.REMOTE)
public class GherkinRemoteTest {
  @ClassRule public static final TestRule WORLD = new RemoteWorld();
}
