package io.tendrilgraph.process.plan;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.junit.Test;

public class PlanNodeTest {
  private static final Expr ONE = new Constant(1);
  private static final Expr TWO = new Constant(2);

  private final Expr choice = new Case(List.of(SimplePath.INSTANCE), List.of(ONE), new ByKey("k"));

  @Test
  public void childrenAreTheComponentsThatAreNodes() {
    assertEquals(List.of(SimplePath.INSTANCE, ONE, new ByKey("k")), choice.children());
    assertEquals(List.of(), new Constant(ONE).children());
    assertEquals(
        List.of(ONE), new MapOf(List.of("a"), List.of(ONE), MapOf.WhenMissing.OMIT_KEY).children());
  }

  @Test
  public void aNodeIsRebuiltOnlyIfAChildChanges() {
    assertSame(choice, choice.mapChildren(child -> child));
    assertEquals(
        new Case(List.of(SimplePath.INSTANCE), List.of(TWO), new ByKey("k")),
        choice.mapChildren(child -> child.equals(ONE) ? TWO : child));
  }

  @Test
  public void aNodeHasTheTraitsOfItsChildren() {
    assertTrue(choice.has(Trait.READS_PATH));
    assertTrue(choice.has(Trait.MAY_FAIL));
    assertFalse(choice.has(Trait.WRITES));
    assertFalse(choice.dependsOnlyOnCurrent());
    assertTrue(new ByKey("k").dependsOnlyOnCurrent());
  }

  @Test
  public void theWorstIsAssumedOfANodeThatDeclaresNothing() {
    assertFalse(new Expr() {}.dependsOnlyOnCurrent());
  }

  @Test
  public void bindingRebuildsOnlyWhatHoldsAParameter() {
    Stage fixed = new Project(choice);
    ValueTest test = new GremlinTest(P.gt(3));
    Plan bound =
        new PlanTemplate(
                Plan.of(
                    new Scan(
                        ElementKind.VERTEX,
                        List.of(new Parameter(1)),
                        new HasProperty("k", new Parameter(0))),
                    fixed))
            .bind(List.of(test, 7L));
    assertEquals(
        new Scan(ElementKind.VERTEX, List.of(7L), new HasProperty("k", test)),
        bound.stages().get(0));
    assertSame(fixed, bound.stages().get(1));
  }
}
