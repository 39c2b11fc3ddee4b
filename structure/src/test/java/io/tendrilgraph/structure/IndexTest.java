package io.tendrilgraph.structure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class IndexTest {
  private static final IndexDefinition INDEX =
      IndexDefinition.equality(ElementKind.VERTEX, "vertex", "k");

  @Rule public final GraphRule rule = new GraphRule();

  private TestGraph graph;

  @Before
  public void open() {
    graph = rule.open();
  }

  private List<Object> lookUp(Object... values) {
    return graph.lookUp(ElementKind.VERTEX, "vertex", "k", values);
  }

  @Test
  public void answersAtOnceAndIsBuiltByTheCommit() {
    for (int i = 0; i < 3000; i++) {
      graph.addVertex("k", i % 3);
    }
    graph.tx().commit();
    graph.checkpoint();
    List<Object> expected =
        LongStream.range(0, 3001).filter(id -> id % 3 != 1).<Object>mapToObj(id -> id).toList();
    graph.addVertex("k", 2L);
    graph.createIndex(INDEX);
    assertEquals(expected, lookUp(0.0, 2));
    assertEquals(0, graph.statistics().compactions());
    graph.tx().commit();
    assertEquals(1, graph.statistics().compactions());
    assertEquals(expected, lookUp(2, 0, 0L));
    assertEquals(2, graph.statistics().indexLookups());

    GraphReader reader = graph.reader();
    assertNotNull(
        reader.lookup(ElementKind.VERTEX, GraphReader.ANY, reader.nameId("k"), List.of(1)));
    graph.dropIndex(INDEX);
    assertNull(
        reader.lookup(ElementKind.VERTEX, reader.nameId("vertex"), reader.nameId("k"), List.of(1)));
  }

  @Test
  public void coversRowsOfATransactionThatBeganBeforeIt() {
    Vertex vertex = graph.addVertex("k", 1);
    graph.concurrently(other -> ((StoreGraph) other).createIndex(INDEX));
    graph.tx().commit();
    assertEquals(List.of(vertex.id()), lookUp(1));
  }

  @Test
  public void refusesToBecomeUniqueOverEqualValues() {
    for (List<?> pair :
        List.of(
            List.of(1, 1.0),
            List.of(16_777_217, 16_777_216f),
            List.of(0.1f, new BigDecimal("0.1")),
            List.of(List.of(1), List.of(1L)))) {
      graph.traversal().V().drop().iterate();
      pair.forEach(value -> graph.addVertex("k", value));
      graph.tx().commit();
      graph.createIndex(INDEX.asUnique());
      assertThrows(UniqueViolationException.class, graph.tx()::commit);
      assertEquals(List.of(), graph.indexes());
    }
  }

  @Test
  public void keepsValuesUnique() {
    for (Object value : List.of(16_777_217, 16_777_216L + 2, 0.1f, 0.1d, Double.NaN, Double.NaN)) {
      graph.addVertex("k", value);
    }
    graph.createIndex(INDEX.asUnique());
    graph.tx().commit();
    graph.checkpoint();
    for (Object taken : List.of(16_777_217L, 16_777_216f, new BigDecimal("0.10"))) {
      graph.addVertex("k", "free", "k", taken);
      String message =
          assertThrows(UniqueViolationException.class, graph.tx()::commit).getMessage();
      assertTrue(message, message.contains("unique index on vertex label 'vertex', property 'k'"));
    }
    graph.vertices(0).next().property("k", 0.1d);
    graph.vertices(3).next().property("k", 16_777_217);
    graph.addVertex(T.label, "other", "k", 0.1d);
    graph.tx().commit();
    assertEquals(List.of(3L), lookUp(16_777_217));
  }

  @Test
  public void aRaceForOneValueIsAConflict() {
    graph.createIndex(INDEX.asUnique());
    graph.tx().commit();
    graph.addVertex("k", "wanted");
    graph.concurrently(other -> other.addVertex("k", "wanted"));
    assertThrows(ConflictException.class, graph.tx()::commit);
    assertEquals(1, lookUp("wanted").size());
  }

  @Test
  public void creatingItAgainChangesNothing() {
    assertTrue(graph.createIndex(INDEX));
    assertFalse(graph.createIndex(INDEX));
    assertThrows(IllegalArgumentException.class, () -> graph.createIndex(INDEX.asUnique()));
    assertEquals(List.of(INDEX), graph.indexes());
  }
}
