package io.tendrilgraph.process.plan;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.plan.Footprint.Part;
import org.junit.Test;

public class FootprintTest {
  @Test
  public void manyNamesKeepAFootprintSmallAndNoneIsLost() {
    Footprint all = Footprint.NONE;
    for (int i = 0; i < 1000; i++) {
      all = all.and(Footprint.changing(Part.PROPERTIES, "key" + i));
    }
    assertTrue(all.changes().size() < 50);
    for (int i = 0; i < 1000; i++) {
      assertTrue(Footprint.reading(Part.PROPERTIES, "key" + i).sees(all));
    }
    assertFalse(Footprint.reading(Part.EDGES).sees(all));
  }
}
