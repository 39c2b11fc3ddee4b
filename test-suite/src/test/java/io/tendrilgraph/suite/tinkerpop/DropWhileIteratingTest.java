package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Traversals that remove what they are walking over, on self loops and parallel edges. */
@RunWith(Parameterized.class)
public class DropWhileIteratingTest {
  private static final int SPOKES = 40;

  /** The hub has more edges than one run of a cursor holds. */
  private static final int PARALLEL = 30;

  private static final int EDGES = SPOKES * (PARALLEL + 3) + 2;

  @Parameterized.Parameter(0)
  public boolean nativeSteps;

  @Parameterized.Parameter(1)
  public boolean sealed;

  private final TendrilGraph graph = TendrilGraph.open();
  private GraphTraversalSource g;
  private Vertex hub;

  @Parameterized.Parameters(name = "native {0}, sealed {1}")
  public static Object[][] modes() {
    return new Object[][] {{true, true}, {true, false}, {false, true}, {false, false}};
  }

  @Before
  @SuppressWarnings("unchecked") // TinkerPop's varargs are generic.
  public void fill() {
    g =
        nativeSteps
            ? graph.traversal()
            : graph.traversal().withoutStrategies(TendrilNativeStrategy.class);
    hub = graph.addVertex("hub");
    hub.addEdge("loop", hub);
    hub.addEdge("loop", hub);
    for (int i = 0; i < SPOKES; i++) {
      Vertex spoke = graph.addVertex(T.label, "spoke", "n", i, "n", -i);
      spoke.addEdge("loop", spoke);
      spoke.addEdge("loop", spoke);
      spoke.addEdge("back", hub);
      for (int copy = 0; copy < PARALLEL; copy++) {
        hub.addEdge("link", spoke, "copy", copy);
      }
    }
    if (sealed) {
      Fixtures.seal(graph);
    }
  }

  @After
  public void close() {
    graph.close();
  }

  /** Runs a traversal, and counts what is left before and after a checkpoint. */
  private void assertLeaves(int vertices, int edges, Traversal<?, ?> dropping) {
    dropping.iterate();
    for (int pass = 0; pass < 2; pass++) {
      assertEquals(vertices, (long) g.V().count().next());
      assertEquals(edges, (long) g.E().count().next());
      assertEquals(edges, g.V().outE().toList().size());
      assertEquals(edges, g.V().in().toList().size());
      Fixtures.seal(graph);
    }
  }

  @Test
  public void allVertices() {
    assertLeaves(0, 0, g.V().drop());
  }

  @Test
  public void allEdges() {
    assertLeaves(SPOKES + 1, 0, g.E().drop());
  }

  @Test
  public void edgesFromBothEnds() {
    assertLeaves(SPOKES + 1, 0, g.V().bothE().drop());
  }

  @Test
  public void selfLoops() {
    assertLeaves(SPOKES + 1, SPOKES * (PARALLEL + 1), g.V().bothE("loop").drop());
  }

  @Test
  public void someParallelEdges() {
    assertLeaves(SPOKES + 1, EDGES - 10 * SPOKES, g.V(hub).outE().has("copy", P.lt(10)).drop());
  }

  @Test
  public void neighboursThatComeManyTimes() {
    assertLeaves(1, 2, g.V(hub).out("link").drop());
  }

  @Test
  public void theVertexThatIsBeingWalked() {
    assertLeaves(SPOKES, 2 * SPOKES, g.V(hub).both("loop").drop());
  }

  @Test
  public void edgesAsASideEffect() {
    assertLeaves(
        SPOKES + 1, EDGES - SPOKES * PARALLEL, g.V(hub).outE("link").sideEffect(__.drop()).inV());
  }

  @Test
  public void multiProperties() {
    assertLeaves(SPOKES + 1, EDGES, g.V().properties("n").drop());
    assertFalse(g.V().properties().hasNext());
  }

  @Test
  public void edgesBetweenResults() {
    assertLeaves(SPOKES + 1, 0, removingEachResult(g.V().bothE()));
  }

  @Test
  public void neighboursBetweenResults() {
    assertLeaves(0, 0, removingEachResult(g.V().both()));
  }

  /** With no step that writes, the traversal is rewritten, and its native steps read ahead. */
  private Traversal<?, ?> removingEachResult(Traversal<?, ? extends Element> elements) {
    elements.forEachRemaining(Element::remove);
    assertEquals(nativeSteps, elements.toString().contains("TendrilNativeStep"));
    return elements;
  }
}
