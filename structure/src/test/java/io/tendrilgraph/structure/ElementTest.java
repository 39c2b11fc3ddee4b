package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Rule;
import org.junit.Test;

public class ElementTest {
  @Rule public final GraphRule rule = new GraphRule();

  @Test
  public void findsAnIdInAnyOfItsForms() {
    TestGraph graph = rule.open();
    UUID uuid = new UUID(1, 2);
    Vertex one = graph.addVertex(T.id, 1);
    Vertex unique = graph.addVertex(T.id, uuid);
    assertEquals(1L, one.id());
    for (Object form :
        List.of(
            1,
            1L,
            (short) 1,
            1.0,
            1f,
            BigInteger.ONE,
            new BigDecimal("1.0"),
            "1",
            new ReferenceVertex(1))) {
      assertEquals(List.of(one), IteratorUtils.list(graph.vertices(form)));
    }
    assertEquals(unique, graph.vertices(uuid.toString()).next());
    assertFalse(
        graph.vertices(1.5, "01", null, "9999999999999999999", Double.NaN, List.of()).hasNext());
    assertEquals(graph.addVertex(T.id, "1"), graph.vertices("1").next());
    assertThrows(IllegalArgumentException.class, () -> graph.addVertex(T.id, 1.0));
    assertThrows(UnsupportedOperationException.class, () -> graph.addVertex(T.id, 1.5));
  }

  @Test
  public void generatesNoIdThatAUserHasTaken() {
    TestGraph graph = rule.open();
    graph.addVertex(T.id, 100);
    assertEquals(
        200,
        Stream.generate(() -> graph.addVertex().id())
            .limit(200)
            .filter(id -> !id.equals(100L))
            .distinct()
            .count());
    assertEquals(205, ((RefElement) graph.addVertex(T.id, 205)).ref());
  }

  @Test
  public void followsEachCardinality() {
    Vertex vertex = rule.open().addVertex("k", 1, "k", 1);
    vertex.property(VertexProperty.Cardinality.list, "k", null);
    vertex.property(VertexProperty.Cardinality.set, "k", 2);
    vertex.property(VertexProperty.Cardinality.set, "k", 1, "seen", true);
    assertEquals(Arrays.asList(1, 1, null, 2), IteratorUtils.list(vertex.values("k")));
    assertEquals(
        Map.of("seen", true), ElementHelper.propertyValueMap(vertex.properties("k").next()));
    vertex.properties("k").next().property("seen").remove();
    assertEquals(Set.of(), vertex.properties("k").next().keys());
    vertex.property("k", 3);
    assertEquals(List.of(3), IteratorUtils.list(vertex.values("k")));
  }

  @Test
  public void takesNullAsRemovalWhenNullsAreNotAllowed() {
    Vertex vertex = rule.open(GraphSettings.ALLOW_NULL_VALUES, false).addVertex("a", 1, "b", null);
    Edge edge = vertex.addEdge("to", vertex, "a", 1, "b", null);
    for (Element element : List.of(vertex, edge)) {
      assertEquals(Set.of("a"), element.keys());
      assertFalse(element.property("a", null).isPresent());
      assertEquals(Set.of(), element.keys());
    }
  }

  @Test
  public void aRefusedValueLeavesNothingBehind() {
    TestGraph graph = rule.open();
    Vertex vertex = graph.addVertex("k", 1);
    assertThrows(IllegalArgumentException.class, () -> graph.addVertex("a", 1, "b", new Object()));
    assertThrows(
        IllegalArgumentException.class, () -> vertex.addEdge("to", vertex, "b", new Object()));
    assertThrows(
        IllegalArgumentException.class, () -> vertex.property("k", 2, "meta", new Object()));
    assertEquals(List.of(1), graph.traversal().V().values().toList());
    assertEquals(1, IteratorUtils.count(graph.vertices()));
    assertFalse(graph.edges().hasNext());
  }

  @Test
  public void aRemovedElementStillSaysWhatItWas() {
    TestGraph graph = rule.open();
    Vertex vertex = graph.addVertex("k", 1);
    Edge edge = vertex.addEdge("to", vertex);
    vertex.remove();
    graph.tx().commit();
    assertEquals("e[0][0-to->0]", edge.toString());
    assertFalse(graph.tx().isOpen());
    assertFalse(vertex.properties().hasNext());
    assertEquals(
        "Vertex with id 0 was removed.",
        assertThrows(IllegalStateException.class, () -> vertex.property("k", 2)).getMessage());
    assertThrows(IllegalStateException.class, () -> graph.addVertex().addEdge("to", vertex));
  }

  @Test
  public void variablesAreTransactionalAndDurable() {
    TestGraph graph = rule.open();
    graph.variables().set("kept", List.of(1, "a"));
    graph.variables().set("removed", 1);
    graph.metadata("route").set("kept", "other");
    graph.tx().commit();
    graph.variables().remove("removed");
    graph.tx().commit();
    graph.variables().set("rolled back", 1);
    graph.abandon();
    assertEquals(Map.of("kept", List.of(1, "a")), rule.open().variables().asMap());
    assertEquals(Map.of("kept", "other"), rule.open().metadata("route").asMap());
  }

  @Test
  public void namesTheSettingThatIsWrong() {
    for (String key :
        List.of(
            GraphSettings.SYNC, GraphSettings.BUFFER_BYTES, GraphSettings.DEFAULT_CARDINALITY)) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> rule.open(key, "-1")).getMessage();
      assertTrue(message, message.startsWith(key + " must be"));
    }
  }
}
