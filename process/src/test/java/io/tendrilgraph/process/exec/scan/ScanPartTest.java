package io.tendrilgraph.process.exec.scan;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanPart;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class ScanPartTest {
  private static final int VERTICES = 1000;

  @Rule public final EngineRule engine = new EngineRule();

  private final Scan scan =
      new Scan(
          ElementKind.VERTEX,
          null,
          Junction.allOf(
              List.of(
                  new HasLabel(new GremlinTest(P.eq("odd"))),
                  new HasProperty("n", new GremlinTest(P.within(1, 3))))));

  @Before
  public void load() {
    for (int i = 0; i < VERTICES; i++) {
      engine.graph().addVertex(T.label, i % 2 == 0 ? "even" : "odd", "n", i % 100);
      if (i == VERTICES / 2) {
        engine.graph().tx().commit();
        engine.graph().checkpoint();
      }
    }
  }

  @Test
  public void thePartsInOrderAreTheScan() {
    assertPartsAreTheScan("label scan");
  }

  @Test
  public void soTheyAreWithAnIndex() {
    engine.graph().createIndex(IndexDefinition.equality(ElementKind.VERTEX, "odd", "n"));
    assertPartsAreTheScan("equality index");
  }

  private void assertPartsAreTheScan(String path) {
    assertEquals(
        path, AccessPlanner.describe(scan, engine.graph().reader()).substring(0, path.length()));
    List<Object> whole = engine.run(Plan.of(scan), Tracking.NOTHING);
    assertEquals(VERTICES / 50, whole.size());
    for (long refsEach : new long[] {7, 256, 300, VERTICES}) {
      List<Object> joined = new ArrayList<>();
      // A limit that is too low loses nothing.
      ScanPart.split(scan, VERTICES - 150, refsEach)
          .forEach(part -> joined.addAll(engine.run(Plan.of(part), Tracking.NOTHING)));
      assertEquals(whole, joined);
    }
  }

  @Test
  public void listedIdsDoNotSplit() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            ScanPart.split(
                new Scan(ElementKind.VERTEX, List.of(2, 1), Junction.ALWAYS), VERTICES, 10));
  }
}
