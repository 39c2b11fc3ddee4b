package io.tendrilgraph.process.exec.write;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Tracking;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** The rules that every language's writes share. */
public class GraphWriterTest {
  @Rule public final EngineRule engine = new EngineRule();
  private Execution execution;
  private GraphWriter writer;

  @Before
  public void begin() {
    execution = engine.scope(Tracking.NOTHING).execution();
    writer = new GraphWriter(execution);
  }

  @Test
  public void elementsGetTheirIdsAndProperties() {
    long ada = writer.addVertex("person", "ada", List.of("age"), new Object[] {36, "ignored"});
    long edge = writer.addEdge("knows", ada, ada, "self", List.of("since"), new Object[] {1815});
    assertEquals(engine.graph().vertices("ada").next(), execution.element(ada));
    assertEquals(List.of(36), IteratorUtils.list(execution.element(ada).values()));
    assertEquals(engine.graph().edges("self").next(), execution.element(edge));
    assertEquals(List.of(1815), IteratorUtils.list(execution.element(edge).values()));
  }

  @Test
  public void valuesAreAddedReplacedAndRemoved() {
    long vertex = writer.addVertex("t");
    for (int value = 1; value <= 3; value++) {
      writer.setProperty(vertex, Cardinality.list, "k", value);
    }
    writer.removeValues(vertex, "k", Integer.valueOf(2)::equals);
    assertEquals(List.of(1, 3), IteratorUtils.list(execution.element(vertex).values()));
    writer.setProperty(vertex, Cardinality.single, "k", 4);
    assertEquals(List.of(4), IteratorUtils.list(execution.element(vertex).values()));
    writer.removeProperty(vertex, "k");
    assertFalse(execution.element(vertex).values().hasNext());
  }

  @Test
  public void aRefusalBecomesTheLanguagesError() {
    GraphWriter placed =
        new GraphWriter(execution, reason -> QueryException.invalid("Here: " + reason));
    long vertex = writer.addVertex("t");
    QueryException error =
        assertThrows(
            QueryException.class, () -> placed.setProperty(vertex, Cardinality.single, "", 1));
    assertEquals("Here: " + error.getCause().getMessage(), error.getMessage());
  }

  @Test
  public void aDeletedElementCanBeRemovedAgainButNotAddedTo() {
    long gone = writer.addVertex("t");
    long kept = writer.addVertex("t");
    writer.remove(gone);
    writer.remove(gone);
    writer.removeProperty(gone, "k");
    assertThrows(QueryException.class, () -> writer.setProperty(gone, Cardinality.single, "k", 1));
    assertThrows(QueryException.class, () -> writer.addEdge("e", kept, gone));
    assertEquals(List.of(execution.element(kept)), IteratorUtils.list(engine.graph().vertices()));
  }

  @Test
  public void anInterruptComesBeforeTheChange() {
    long vertex = writer.addVertex("t");
    Thread.currentThread().interrupt();
    try {
      assertThrows(TraversalInterruptedException.class, () -> writer.remove(vertex));
    } finally {
      Thread.interrupted();
    }
    assertTrue(engine.graph().vertices().hasNext());
  }
}
