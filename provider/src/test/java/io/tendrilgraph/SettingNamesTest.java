package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.configuration2.MapConfiguration;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SettingNamesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private TendrilGraph open(String key, String value) {
    return TendrilGraph.open(
        new MapConfiguration(
            Map.of("gremlin.tendril.directory", folder.getRoot() + "/graph", key, value)));
  }

  private String refusal(String key, String value) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> open(key, value)).getMessage();
    assertEquals(0, folder.getRoot().list().length);
    return message;
  }

  @Test
  public void aMisspeltKeyIsRefusedWithTheNearestName() {
    for (String key :
        List.of("gremlin.tendril.snyc", "gremlin.tendril.Sync", "gremlin.tendrill.sync")) {
      assertEquals(
          "There is no setting \"" + key + "\". Did you mean \"gremlin.tendril.sync\"?",
          refusal(key, "false"));
    }
    assertTrue(refusal("gremlin.tendril.colour", "red").contains("one of: directory, sync,"));
  }

  @Test
  public void theLimitsOfAQueryAreCheckedAtOpen() {
    assertTrue(refusal("gremlin.tendril.maxQueryMemory", "1g").contains("a whole number"));
    assertTrue(refusal("gremlin.tendril.maxQueryNesting", "3000000000").contains("at most"));
  }

  @Test
  public void keysOfOtherSoftwareAreLeftAlone() {
    try (TendrilGraph graph = open("gremlin.spark.persistContext", "true")) {
      assertTrue(graph.configuration().getBoolean("gremlin.spark.persistContext"));
    }
  }
}
