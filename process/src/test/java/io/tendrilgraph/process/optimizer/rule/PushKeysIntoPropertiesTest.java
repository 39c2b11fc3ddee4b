package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.value.GremlinTest;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.junit.Test;

public class PushKeysIntoPropertiesTest extends RuleAssert {
  private static final Stage ALL = new Properties(List.of());

  private static Condition key(P<?> predicate) {
    return new HasPropertyPart(/* ofKey= */ true, new GremlinTest(predicate));
  }

  public PushKeysIntoPropertiesTest() {
    super(new PushKeysIntoProperties());
  }

  @Test
  public void readsOnlyTheListedKeys() {
    assertFires("properties[n]", ALL, new Filter(key(P.eq("n"))));
    assertFires("properties[m, n]", ALL, new Filter(key(P.within("m", 1, "n"))));
    assertFires(
        "properties[n].filter(~key.neq(m))",
        ALL,
        new Filter(Junction.allOf(List.of(key(P.eq("n")), key(P.neq("m"))))));
  }

  @Test
  public void keepsOtherFilters() {
    assertDoesNotFire(ALL, new Filter(key(P.neq("n"))));
    assertDoesNotFire(ALL, new Filter(key(P.eq(1))));
    assertDoesNotFire(
        ALL, new Filter(new HasPropertyPart(/* ofKey= */ false, new GremlinTest(P.eq("n")))));
    assertDoesNotFire(new Properties(List.of("m")), new Filter(key(P.eq("n"))));
  }
}
