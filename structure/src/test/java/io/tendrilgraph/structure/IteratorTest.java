package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class IteratorTest {
  private static final int SPOKES = 3000;

  @Rule public final GraphRule rule = new GraphRule();

  private TestGraph graph;
  private Vertex hub;

  @Before
  public void fill() {
    graph = rule.open();
    hub = graph.addVertex();
    for (int i = 0; i < SPOKES; i++) {
      hub.addEdge("to", graph.addVertex("n", i));
    }
    graph.tx().commit();
    graph.checkpoint();
  }

  @Test
  public void goesOnAfterItsSegmentsAreGone() throws IOException {
    Iterator<Vertex> neighbours = hub.vertices(Direction.OUT);
    Iterator<Edge> edges = graph.edges();
    for (int i = 0; i < SPOKES; i++) {
      assertEquals(i, (int) neighbours.next().value("n"));
      assertEquals(i, (int) edges.next().inVertex().value("n"));
      if (i % 1000 == 5) {
        hub.addEdge("to", hub);
        graph.tx().commit();
        graph.compact();
        assertEquals(1, rule.files("segment").size());
      }
    }
    assertFalse(neighbours.hasNext());
    assertFalse(edges.hasNext());
  }

  @Test
  public void failsAfterClose() {
    Iterator<Vertex> neighbours = hub.vertices(Direction.OUT);
    Vertex first = neighbours.next();
    GraphReader reader = graph.reader();
    graph.close();
    assertThrows(IllegalStateException.class, neighbours::next);
    assertThrows(IllegalStateException.class, () -> first.value("n"));
    assertThrows(IllegalStateException.class, () -> reader.outDegree(0, GraphReader.ANY));
    assertEquals("v[1]", first.toString());
  }

  @Test
  public void closingLeavesAnotherThreadsSegmentsMapped() throws InterruptedException {
    GraphReader reader = graph.reader();
    Thread closer = new Thread(graph::close);
    closer.start();
    closer.join();
    assertEquals(SPOKES, reader.outDegree(0, GraphReader.ANY));
    assertEquals(7, reader.value(ElementKind.VERTEX, 8, reader.nameId("n")));
    assertThrows(IllegalStateException.class, graph::vertices);
    assertFalse(graph.tx().isOpen());
  }

  @Test
  public void leavesOutWhatIsAddedOnTheWay() {
    hub.vertices(Direction.BOTH).forEachRemaining(spoke -> spoke.addEdge("back", hub));
    graph.vertices().forEachRemaining(unused -> graph.addVertex());
    assertEquals(2 * SPOKES, IteratorUtils.count(graph.edges()));
    assertEquals(2 * (SPOKES + 1), IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void dropsOnTheWayWithLoopsAndParallelEdges() {
    Vertex spoke = graph.vertices(1).next();
    hub.addEdge("to", hub);
    hub.addEdge("to", spoke);
    spoke.addEdge("to", spoke);
    hub.edges(Direction.BOTH).forEachRemaining(Edge::remove);
    assertEquals(1, IteratorUtils.count(graph.edges()));
    hub.addEdge("to", spoke);
    hub.addEdge("to", spoke);
    hub.vertices(Direction.OUT).forEachRemaining(Vertex::remove);
    assertEquals(0, IteratorUtils.count(graph.edges()));
    assertEquals(SPOKES, IteratorUtils.count(graph.vertices()));
  }

  @Test
  public void readsOutThenInAndLabelsAsGiven() {
    Vertex vertex = graph.addVertex();
    hub.addEdge("y", vertex, T.id, "in y");
    vertex.addEdge("y", hub, T.id, "out y");
    vertex.addEdge("x", hub, T.id, "out x");
    assertEquals(
        List.of("out x", "out y", "out x", "in y"),
        IteratorUtils.list(
            IteratorUtils.map(
                vertex.edges(Direction.BOTH, "x", "unused", "y", null, "x"), Edge::id)));
  }
}
