package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.strategy.cache.PlanCache;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValue;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.ClassRule;
import org.junit.Test;

/** {@code branch}, a {@code union} at the start, and the rarer forms of paths and bindings. */
public class BranchAndPathFormsTest {
  @ClassRule public static final StockComparison GRAPH = new StockComparison();

  @Test
  public void branch() {
    GRAPH.assertNative(
        """
        V().branch(label()).option('person',values('age')).option('software',values('lang')).option('software',id())
        V().branch(values('age')).option(gt(28),id()).option(lt(33),label()).option(none,constant(0))
        V().branch(values('age')).option(29,id()).option(unproductive,constant(0))
        V().branch(values('age')).option(29,out().count()).option(27,in().fold()).option(1,count())
        V().branch(label()).option(any,id()).option('person',out()).count()
        V().branch(identity()).option(out('knows'),values('name')).option(has('lang'),id())
        V().branch(label())
        """);
  }

  @Test
  public void unionAtTheStart() {
    GRAPH.assertNative(
        """
        union()
        union(constant(1),constant(null)).path()
        union(inject(1),inject(2,null),V(1)).path()
        union(identity(),count(),inject(1).count())
        union(union(V(1),V(2)),identity().V(3))
        """);
  }

  @Test
  public void partsOfPaths() {
    GRAPH.assertNative(
        """
        V().as('a').out().as('b').both().as('c').path().from('b')
        V().as('a').out().as('b').both().as('c').path().to('b').by('name').by(id)
        V().as('a').out().as('a','b').both().as('c').in().path().from('a').to('c').by('age')
        V().as('a').out().as('b').path().from('b').to('a')
        V().out().path().from('x')
        V().out().path().to('x')
        V().as('a').both().as('b').both().both().simplePath().from('b').path()
        V().as('a').both().both().as('c').both().cyclicPath().to('c').count()
        V().both().both().simplePath().by(label).path()
        V().both().both().cyclicPath().by('age').path()
        V(1).repeat(both().simplePath().by(label).by(id)).emit().path()
        """);
  }

  @Test
  public void bindings() {
    GRAPH.assertNative(
        """
        V().as('a').out().as('b').select('a','b','a').by('age')
        V().as('a').both().as('b').both().where(P.not(eq('a').or(eq('b')))).path()
        V().as('a').both().where(P.not(lt('a'))).by('age').path()
        V().out().path().by(out().as('x').select(all,'x'))
        V().as('a').out().as('a').select('a').by(__.as('x').in().select('x'))
        V().as('a').out().as('a').select(mixed,'a')
        """);
  }

  @Test
  public void aQueryThatGivesReferencesIsCached() {
    long before = PlanCache.reuses();
    for (int run = 0; run < 4; run++) {
      Vertex found =
          GRAPH.g().withStrategies(ReferenceElementStrategy.instance()).V(1).out("created").next();
      assertEquals(ReferenceVertex.class, found.getClass());
      assertEquals(3L, found.id());
    }
    assertTrue(PlanCache.reuses() > before);
  }

  @Test
  public void placeholdersWithoutVariablesAreCached() {
    long before = PlanCache.reuses();
    GRAPH.assertNative(
        g -> g.V().out(GValue.of("created")).limit(GValue.of(3L)).tail(GValue.of(2L)));
    assertTrue(PlanCache.reuses() > before);
  }
}
