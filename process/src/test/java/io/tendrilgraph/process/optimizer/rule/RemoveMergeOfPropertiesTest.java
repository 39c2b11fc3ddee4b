package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Properties;
import java.util.List;
import org.junit.Test;

public class RemoveMergeOfPropertiesTest extends RuleAssert {
  private static final Stage ALL = new Properties(List.of());
  private static final Stage VALUE = new Project(PropertyPart.VALUE);

  public RemoveMergeOfPropertiesTest() {
    super(new RemoveMergeOfProperties());
  }

  @Test
  public void dropsAMergeThatCannotShow() {
    assertFires("properties[]", ALL, MERGE);
    assertFires("out[].properties[].move(value).count", OUT, ALL, MERGE, VALUE, COUNT);
  }

  @Test
  public void keepsAMergeThatCan() {
    assertDoesNotFire(OUT, ALL, MERGE, VALUE);
    assertDoesNotFire(OUT, ALL, MERGE, new Project(PropertyPart.ELEMENT), DEDUP, COUNT);
  }
}
