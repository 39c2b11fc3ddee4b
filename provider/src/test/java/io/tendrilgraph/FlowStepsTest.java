package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.FailStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.VerificationException;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.ClassRule;
import org.junit.Test;

/** {@code unfold}, {@code inject}, {@code discard} and {@code fail} against the stock steps. */
public class FlowStepsTest {
  @ClassRule public static final StockComparison GRAPH = new StockComparison();

  @Test
  public void unfold() {
    GRAPH.assertNative(
        """
        V().unfold().path()
        V().both().barrier().fold().unfold()
        V().both().barrier().fold().unfold().optional(out().limit(1))
        V().both().both().fold().unfold().out().count()
        V().as('a').out().fold().unfold().select('a')
        V().fold().as('a').unfold().as('b').select('a','b')
        V().fold().unfold().path()
        V().local(out().fold().unfold().limit(1))
        V().valueMap().unfold()
        V().out().path().unfold().id()
        V().groupCount().by(label).unfold().unfold()
        V().values('age').unfold()
        inject([1,[2,3],null],[],{4}).unfold()
        inject([1,null]).unfold().unfold()
        V(1).repeat(out().path().unfold()).times(2)
        """);
    GRAPH.assertNative(
        g ->
            g.<Object>inject(new int[] {1, 2}, new String[] {"a", null}, List.of(3).iterator())
                .unfold());
  }

  @Test
  public void inject() {
    GRAPH.assertNative(
        """
        inject()
        inject(null)
        inject(1,2,1,1L,null,null)
        inject(1,2).inject(3,1).path()
        withSack(0).inject(1,2,1).sack(sum).sack()
        withSack(1,sum).inject(1,2,1).sack()
        withBulk(false).inject(1,2,1)
        inject(1).as('a').V(1,2).select('a')
        V(1).out().as('a').inject('x').as('b').select('b').path()
        V(1).out().inject('x','y').limit(3)
        V().inject(1).count()
        V().local(inject(7))
        V().local(out().inject(7,8).limit(1))
        V().flatMap(id().inject(7))
        V().map(inject(7))
        V().filter(out().inject(7))
        V(1,2).union(inject(7),out().inject(8))
        V(1,2).union(inject(7).count(),out())
        V().coalesce(out('knows'),id().inject(7))
        """);
    GRAPH.assertNative(g -> g.inject(g.V(1).next(), new ReferenceVertex(4)).out());
    GRAPH.assertNative(g -> g.inject(new ReferenceVertex(99)));
  }

  @Test
  public void injectInALoopIsStillRefused() {
    assertThrows(
        VerificationException.class,
        () -> GRAPH.parse("V().repeat(union(inject(1))).times(2)").toList());
  }

  @Test
  public void discard() {
    GRAPH.assertNative(
        """
        V().out().discard()
        V().discard().fold()
        V().choose(has('age'),discard(),id())
        V().fail('seen').discard()
        """);
    Traversal<?, ?> iterated = GRAPH.parse("V().out()").iterate();
    assertEquals(1, iterated.asAdmin().getSteps().size());
    GRAPH.parse("V().out().profile()").iterate();
  }

  @Test
  public void failFailsOnlyForARowThatIsAskedFor() {
    GRAPH.assertNative(
        """
        V().fail()
        V().has('none').fail()
        V().coalesce(has('age'),fail('no age'))
        V(1,2,4,3).coalesce(has('age'),fail('no age')).limit(2)
        V(1,2,4,3).choose(has('age'),id(),fail('no age')).limit(2)
        V().where(out().fail('inside')).count()
        """);
  }

  @Test
  public void failNamesItsTraverser() {
    FailStep.FailException failure =
        assertThrows(
            FailStep.FailException.class,
            () -> GRAPH.parse("V(1).out('created').fail('x').path()").toList());
    assertEquals("path[v[1], v[3]]", failure.getTraverser().path().toString());
    assertTrue(failure.format(), failure.format().contains("Traverser> v[3]"));
  }
}
