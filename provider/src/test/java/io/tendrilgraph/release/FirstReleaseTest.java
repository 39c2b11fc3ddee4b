package io.tendrilgraph.release;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.process.language.json.BatchRun;
import io.tendrilgraph.process.language.json.StoredRoutes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The files that release 1.0.0 wrote open whole, and go on working. */
public class FirstReleaseTest {
  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private Path folder;

  @Before
  public void unpack() throws IOException {
    folder = files.getRoot().toPath();
    Fixtures.unpack("1.0.0.zip", folder);
  }

  @Test
  public void opensWithItsSegmentsAndItsLog() {
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      assertEquals(2, graph.statistics().segments());
      assertTrue(graph.statistics().bufferedRows() > 0);
      graph.verify();
      checkAll(graph);
    }
  }

  @Test
  public void takesWritesAndAMergeAndOpensAgain() {
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      graph.addVertex(T.label, "item", "code", "c7");
      assertThrows(UniqueViolationException.class, () -> graph.tx().commit());
      graph.traversal().V("hub").property("visited", true).iterate();
      graph.tx().commit();
      graph.compact();
    }
    try (TendrilGraph graph = FirstRelease.open(folder)) {
      assertEquals(List.of(true), graph.traversal().V("hub").values("visited").toList());
      checkAll(graph);
    }
  }

  private static void checkAll(TendrilGraph graph) {
    checkValues(graph, "sealed");
    checkValues(graph, FirstRelease.SOME_UUID);
    checkItems(graph.traversal());
    checkIndexes(graph);
    checkCatalog(graph);
  }

  private static void checkValues(TendrilGraph graph, Object id) {
    Vertex vertex = graph.vertices(id).next();
    List<Object> values = FirstRelease.values();
    for (Element element : List.of(vertex, graph.edges(id).next())) {
      assertEquals(id, element.id());
      assertArrayEquals(
          values.toArray(),
          IntStream.range(0, values.size())
              .mapToObj(i -> element.<Object>value("v" + i))
              .toArray());
    }
    assertEquals(List.of("a", "a"), IteratorUtils.list(vertex.values("many")));
    VertexProperty<?> first = vertex.properties("many").next();
    assertEquals(
        List.of("first of " + id, 1999), List.of(first.id(), first.<Object>value("since")));
  }

  private static void checkItems(GraphTraversalSource g) {
    List<Long> left =
        LongStream.range(0, FirstRelease.ITEMS).filter(n -> n != 11 && n != 21).boxed().toList();
    assertEquals(left, g.V().hasLabel("item").values("whole").toList());
    List<Long> held = left.stream().filter(n -> n != 12 && n != 22).toList();
    assertEquals(held, g.V("hub").outE("has").values("km").toList());
    assertEquals(
        held, g.V().hasLabel("item").where(__.in("has").hasId("hub")).values("whole").toList());
    assertEquals(
        List.of("c7", 7, 3.5, 7f, true),
        g.V(107).values("code", "n", "real", "single", "odd").toList());
  }

  private static void checkIndexes(TendrilGraph graph) {
    GraphTraversalSource g = graph.traversal();
    assertEquals(FirstRelease.indexes().size(), g.call("tendril.index.list").toList().size());
    long lookups = graph.statistics().indexLookups();
    assertEquals(
        List.of(107L, 110L, 120L),
        g.V()
            .has("item", "code", P.within("c7", "c10", "c11", "changed1", "changed2"))
            .id()
            .toList());
    assertEquals(List.of("e9"), g.E().has("has", "km", P.within(9, 12)).id().toList());
    assertEquals(List.of(100L, 110L, 120L), g.V().has("item", "n", P.lt(1)).id().toList());
    assertEquals(lookups + 3, graph.statistics().indexLookups());
    Map<String, ?> words =
        Map.of(
            "label", "item", "property", "text", "tenant", "t1", "query", "word11 word13 word14");
    assertEquals(List.of(113L), g.call("tendril.search.text", words).id().toList());
    Map<String, ?> near =
        Map.of("label", "item", "property", "vector", "query", List.of(21.2f, 1f), "k", 2);
    assertEquals(List.of(122L, 120L), g.call("tendril.search.vector", near).id().toList());
  }

  private static void checkCatalog(TendrilGraph graph) {
    assertEquals(Optional.of(List.of("kept", 1)), graph.variables().get("note"));
    Queries queries = Queries.on(graph.traversal());
    assertEquals(
        List.of("hub"),
        queries.run("c8ql", "FOR v IN INBOUND 'item/107' GRAPH 'holdings' RETURN v._key"));
    assertTrue(
        String.valueOf(queries.run("surrealql", "INFO FOR TABLE item"))
            .contains("DEFINE FIELD n ON item TYPE int"));
    assertEquals(
        Map.of("n", Map.of("count", FirstRelease.ITEMS + 1L)),
        new BatchRun(graph.traversal(), new StoredRoutes(graph).find("all"), Map.of()).respond());
  }
}
