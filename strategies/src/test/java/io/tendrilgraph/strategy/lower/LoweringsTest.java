package io.tendrilgraph.strategy.lower;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;

import io.tendrilgraph.process.plan.Plan;
import java.util.Comparator;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.Test;

/** What each stock step lowers to, before any strategy or rule. */
@SuppressWarnings("unchecked") // union and coalesce take generic varargs.
public class LoweringsTest {
  private static Plan lower(Traversal<?, ?> traversal) {
    return Lowerings.wholePlan(
        traversal.asAdmin(),
        new LoweringContext(traversal.asAdmin().getSideEffects(), Operands.LITERAL));
  }

  private static void assertLowers(String expected, Traversal<?, ?> traversal) {
    assertEquals(expected, String.valueOf(lower(traversal)));
  }

  @Test
  public void aLoweringOptimizesNothing() {
    assertLowers(
        "scan(vertex).filter(k.eq(1)).outE[e].inV.dedup.count",
        __.V().has("k", 1).outE("e").inV().dedup().count());
    assertLowers("loop([out[]]until(times(2))).range(0,1)", __.repeat(__.out()).times(2).limit(1));
  }

  @Test
  public void labelsBecomeBindings() {
    assertLowers(
        "out[].bind[a].in[].filter(current.neq(@a))", __.out().as("a").in().where(P.neq("a")));
  }

  @Test
  public void childrenBecomeNestedPlans() {
    assertLowers("union[out[], in[]]", __.union(__.out(), __.in()));
    assertLowers("coalesce[out[], identity]", __.coalesce(__.out(), __.identity()));
    assertLowers("filter(not(exists(out[])))", __.not(__.out()));
  }

  @Test
  public void aStepThatIsNotInTheTableStaysStock() {
    assertNull(lower(__.out().map(traverser -> 1)));
    assertNull(lower(__.not(__.map(traverser -> 1))));
  }

  @Test
  public void soDoesASettingWithNoNativeForm() {
    assertNull(lower(__.order().by(Comparator.comparing(String::valueOf))));
    assertNull(lower(__.tail(-1)));
  }

  @Test
  public void loopsIsNativeOnlyWhereItsCountIsKnown() {
    assertNotNull(lower(__.repeat(__.out()).until(__.loops().is(2))));
    assertNotNull(lower(__.repeat(__.out()).until(__.where(__.out().count()).loops().is(2))));
    assertNotNull(lower(__.repeat(__.out()).until(__.out().count().loops().is(2))));
    assertNull(lower(__.repeat(__.out()).until(__.local(__.out().fold()).loops().is(2))));
    assertNull(lower(__.repeat("r", __.out()).times(2).loops("r")));
  }
}
