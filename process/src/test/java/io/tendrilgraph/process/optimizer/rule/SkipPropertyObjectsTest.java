package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.value.GremlinTest;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.junit.Test;

public class SkipPropertyObjectsTest extends RuleAssert {
  private static final Stage ALL = new Properties(List.of());
  private static final Stage VALUE = new Project(PropertyPart.VALUE);
  private static final Stage LARGE =
      new Filter(new HasPropertyPart(/* ofKey= */ false, new GremlinTest(P.gt(1))));

  public SkipPropertyObjectsTest() {
    super(new SkipPropertyObjects());
  }

  @Test
  public void readsValuesAndKeysWithoutObjects() {
    assertFires("values[]", ALL, VALUE);
    assertFires("keys[]", ALL, new Project(PropertyPart.KEY));
    assertFires("values[].count", ALL, COUNT);
    assertFires("values[].filter(current.gt(1))", ALL, LARGE, VALUE);
    assertFires("values[].filter(current.gt(1)).count", ALL, LARGE, COUNT);
  }

  @Test
  public void keepsObjectsThatAreSeen() {
    assertDoesNotFire(ALL);
    assertDoesNotFire(ALL, LARGE);
    assertDoesNotFire(ALL, DEDUP, COUNT);
    assertDoesNotFire(ALL, new Project(PropertyPart.ELEMENT));
    assertDoesNotFire(Tracking.PATH, ALL, VALUE);
  }
}
