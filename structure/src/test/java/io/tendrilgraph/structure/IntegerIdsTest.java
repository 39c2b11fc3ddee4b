package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;

public class IntegerIdsTest {
  private static final long LARGE = 1L << 31;

  @Rule public final GraphRule graphs = new GraphRule();

  private static List<Object> ids(Graph graph) {
    Vertex small = graph.vertices(7).next();
    Edge edge = small.edges(Direction.OUT).next();
    return List.of(small.id(), small.property("name").id(), edge.id(), edge.inVertex().id());
  }

  @Test
  public void theSettingChangesOnlyTheTypeThatComesBack() {
    TestGraph graph = graphs.open(GraphSettings.INTEGER_IDS, true);
    Vertex small = graph.addVertex(T.id, 7L);
    small.property("name", "a", T.id, 3L).property("since", 1);
    small.property("gone", "b").remove();
    Edge edge = small.addEdge("to", graph.addVertex(T.id, LARGE));
    assertEquals(List.of(7, 0), List.of(small.id(), edge.id()));
    assertEquals(List.of(7, 3, 0, LARGE), ids(graph));
    assertEquals(Set.of("name"), small.keys());
    assertEquals(Set.of("since"), small.property("name").keys());
    graph.tx().commit();

    assertEquals(List.of(7L, 3L, 0L, LARGE), ids(graphs.open()));
  }
}
