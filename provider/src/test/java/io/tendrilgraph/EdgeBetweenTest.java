package io.tendrilgraph;

import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.inV;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.otherV;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.step.RuntimeOptimizer;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.structure.RefGraph;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Test;

/** Each usual way to ask for the edge between two vertices reads little of a supernode's list. */
public class EdgeBetweenTest {
  private static final int FAN = 5000;

  private int reads;

  @Test
  public void noFormReadsThroughTheSupernode() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      Vertex hub = graph.addVertex();
      for (int i = 0; i < FAN; i++) {
        hub.addEdge("l", graph.addVertex());
      }
      GraphTraversalSource g = graph.traversal();
      Vertex b = g.V(FAN - 1).next();
      for (Traversal<?, ?> query :
          List.<Traversal<?, ?>>of(
              g.V(hub).out("l").hasId(b.id()),
              g.V(hub).out("l").hasId(b.id().toString(), "none"),
              g.V(hub).out("l").is(b),
              g.V(hub).outE("l").where(inV().hasId(b.id())),
              g.V(hub).outE("l").filter(inV().is(b)),
              g.V(hub).outE("l").as("e").inV().hasId(b.id()).select("e"),
              g.V(hub).bothE().where(otherV().is(b)),
              g.V(hub).bothE().where(otherV().id().is(b.id())),
              g.V(hub).bothE().where(otherV().hasId(b.id())),
              g.V(hub).where(out().hasId(b.id())),
              g.V(b).in().out().hasId(b.id()),
              g.V(b).as("b").V(hub).where(out().as("b")),
              g.V(b).as("b").V(hub).outE().where(inV().as("b")),
              g.V(b).as("b").V(hub).out().where(P.eq("b")))) {
        String text = query.toString();
        assertEquals(text, 1, countResults(graph, query.asAdmin()));
        assertTrue(text + " read " + reads + " runs", reads <= 3);
      }
    }
  }

  /** Runs the query's plan on a reader that counts the runs of edges which it gives. */
  private long countResults(TendrilGraph graph, Traversal.Admin<?, ?> query) {
    query.applyStrategies();
    assertEquals(1, query.getSteps().size());
    GraphReader real = graph.reader();
    ClassLoader loader = getClass().getClassLoader();
    Object reader =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {GraphAccess.class, Searches.Host.class},
            (proxy, method, arguments) -> {
              reads += method.getName().equals("adjacent") ? 1 : 0;
              return method.invoke(real, arguments);
            });
    Object watched =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {RefGraph.class},
            (proxy, method, arguments) ->
                method.getName().equals("reader") ? reader : method.invoke(graph, arguments));
    Set<TraverserRequirement> needs = query.getTraverserRequirements();
    Tracking tracking =
        needs.contains(TraverserRequirement.PATH)
            ? Tracking.PATH
            : needs.contains(TraverserRequirement.LABELED_PATH)
                ? Tracking.BINDINGS
                : Tracking.NOTHING;
    Scope scope =
        PhysicalPlanner.begin(
            (RefGraph) watched, tracking, new MemoryBudget(graph), RuntimeOptimizer.STANDARD);
    Plan plan = ((TendrilNativeStep<?, ?>) query.getStartStep()).optimizedPlan();
    reads = 0;
    return new Subquery(plan, scope, Demand.EXACT).from(Cells.VALUE, null, 1, null).count();
  }
}
