package io.tendrilgraph.process.exec.expand;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.expr.Reaches;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.step.RuntimeOptimizer;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.structure.RefGraph;
import io.tendrilgraph.structure.StoreGraph;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** A hop whose far end is named gives the rows of a plain hop, and reads few edges. */
public class EdgeSearchTest {
  private static final int FAN = 5000;
  private static final Hop OUT = hop(Direction.OUT, ElementKind.VERTEX);
  private static final Hop OUT_E = hop(Direction.OUT, ElementKind.EDGE);
  private static final Stage IN_V = new EdgeEnds(Direction.IN);

  @Rule public final EngineRule engine = new EngineRule();

  private Vertex hub;
  private Vertex near;
  private Vertex other;
  private Vertex secondHub;
  private Tracking tracking = Tracking.PATH;
  private long edgesRead;

  private static Hop hop(Direction direction, ElementKind target, String... labels) {
    return new Hop(direction, List.of(labels), target, /* distinct= */ false);
  }

  /** The edges of each pair have two labels, and lie in a segment and in the transaction. */
  @Before
  public void addGraph() {
    StoreGraph graph = engine.graph();
    graph.createIndex(IndexDefinition.equality(ElementKind.VERTEX, null, "name"));
    hub = graph.addVertex();
    near = graph.addVertex("name", "near");
    other = graph.addVertex();
    secondHub = graph.addVertex();
    for (int i = 0; i < FAN; i++) {
      Vertex leaf = graph.addVertex();
      hub.addEdge(i % 2 == 0 ? "a" : "b", leaf);
      leaf.addEdge("a", secondHub);
      if (i % 1000 == 999) {
        link(i % 2000 == 999 ? "b" : "a");
      }
      if (i == FAN - 100) {
        graph.tx().commit();
        graph.checkpoint();
      }
    }
    hub.edges(Direction.OUT).next().remove();
  }

  private void link(String label) {
    for (Vertex end : List.of(other, near, secondHub, hub)) {
      hub.addEdge(label, end);
    }
    near.addEdge(label, hub);
  }

  private static Filter hasId(Vertex... vertices) {
    return new Filter(
        new HasId(
            new GremlinTest(P.within(Stream.of(vertices).map(Vertex::id).toList())),
            /* asText= */ false));
  }

  private static Filter is(Object value) {
    return new Filter(new ValueMatches(Current.INSTANCE, new GremlinTest(P.eq(value))));
  }

  private static Filter where(Stage... stages) {
    return new Filter(new Exists(Plan.of(stages)));
  }

  private static Filter isBound(String label) {
    return new Filter(new BinaryTest(Current.INSTANCE, Compare.eq, new RequiredLabel(label)));
  }

  @Test
  public void readsFromTheEndWithFewerEdges() {
    assertSearches(OUT, hasId(near));
    assertSearches(OUT, hasId(near, other));
    assertSearches(OUT, is(near));
    assertSearches(OUT, isBound("near"));

    assertSearches(OUT, new Project(Token.ID), is(near.id()));
    assertSearches(OUT, new Filter(new HasProperty("name", new GremlinTest(P.eq("near")))));
    assertSearches(hop(Direction.BOTH, ElementKind.VERTEX, "b", "a"), hasId(near, other));
    assertSearches(OUT_E, where(IN_V, hasId(near)));
    assertSearches(OUT_E, where(IN_V, hasId(other, near)));
    assertSearches(OUT_E, new BindLabels(Set.of("e"), true), IN_V, hasId(near));
    assertSearches(OUT_E, new Filter(new Reaches(Plan.of(IN_V), new RequiredLabel("near"))));
    assertSearches(
        hop(Direction.BOTH, ElementKind.EDGE), where(new Project(OtherEnd.INSTANCE), is(near)));
  }

  @Test
  public void aTestOfSomethingElseLeavesTheHopWhole() {
    assertReadsAll(OUT, hasId(secondHub, hub));
    assertReadsAll(OUT_E, where(new EdgeEnds(Direction.OUT), hasId(hub)));
    assertReadsAll(hop(Direction.BOTH, ElementKind.EDGE), where(IN_V, hasId(hub)));
    assertReadsAll(OUT, new BindLabels(Set.of("near"), true), isBound("near"));
    assertReadsAll(OUT, new Range(0, FAN), hasId(near));

    assertReadsAll(
        OUT,
        new Filter(new HasProperty("name", new GremlinTest(TextP.startingWith("n")))),
        hasId(near));
  }

  @Test
  public void looksPastAMergeOnlyIfAllThatPassAreAlike() {
    assertReadsAll(OUT, MergeRows.USUAL, hasId(near));
    tracking = Tracking.NOTHING;
    assertSearches(OUT, MergeRows.USUAL, hasId(near));
    assertReadsAll(OUT, MergeRows.USUAL, hasId(near, other));
  }

  @Test
  public void theFinderGivesEveryEdgeBetweenTwoVerticesInOrder() {
    GraphReader reader = counting(engine.graph().reader());
    for (Vertex end : List.of(near, secondHub)) {
      List<Object> found = new ArrayList<>();
      new EdgeFinder().find(reader, (Long) hub.id(), GraphReader.ANY, (Long) end.id(), found::add);
      assertEquals(
          IteratorUtils.stream(hub.edges(Direction.OUT))
              .filter(edge -> edge.inVertex().equals(end))
              .map(Edge::id)
              .toList(),
          found);
      assertEquals(end.equals(near), edgesRead == found.size());
    }
  }

  private void assertSearches(Hop hop, Stage... after) {
    assertSameRows(hop, after);
    assertTrue(edgesRead + " edges read before " + List.of(after), edgesRead < FAN / 4);
  }

  private void assertReadsAll(Hop hop, Stage... after) {
    assertSameRows(hop, after);
    assertTrue(edgesRead + " edges read before " + List.of(after), edgesRead >= FAN - 1);
  }

  private void assertSameRows(Hop hop, Stage... after) {
    // A range hides what follows it from the hop.
    List<Object> expected = run(List.of(hop, new Range(0, Long.MAX_VALUE)), after);
    assertFalse(expected.isEmpty());
    assertEquals(expected, run(List.of(hop), after));
  }

  private List<Object> run(List<Stage> hop, Stage... after) {
    List<Stage> stages = new ArrayList<>();
    stages.add(new Scan(ElementKind.VERTEX, List.of(near.id()), Junction.ALWAYS));
    stages.add(new BindLabels(Set.of("near"), true));
    stages.add(new Scan(ElementKind.VERTEX, List.of(hub.id()), Junction.ALWAYS));
    stages.addAll(hop);
    Collections.addAll(stages, after);
    StoreGraph graph = engine.graph();
    GraphReader reader = counting(graph.reader());
    RefGraph watched =
        (RefGraph)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RefGraph.class},
                (proxy, method, arguments) ->
                    method.getName().equals("reader") ? reader : method.invoke(graph, arguments));
    Scope scope =
        PhysicalPlanner.begin(
            watched, tracking, new MemoryBudget(graph), RuntimeOptimizer.STANDARD);
    edgesRead = 0;
    RowReader rows =
        new RowReader(
            new Subquery(new Plan(stages), scope, Demand.EXACT).from(Cells.VALUE, null, 1, null));
    List<Object> results = new ArrayList<>();
    while (rows.advance()) {
      results.addAll(
          Collections.nCopies((int) rows.bulk(), Arrays.asList(rows.cell(), rows.value())));
    }
    return results;
  }

  private GraphReader counting(GraphReader reader) {
    return (GraphReader)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Searches.Host.class, GraphAccess.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(reader, arguments);
              if (method.getName().equals("adjacent")) {
                edgesRead += ((Refs) (arguments[1] == null ? arguments[2] : arguments[1])).size();
              }
              return result;
            });
  }
}
