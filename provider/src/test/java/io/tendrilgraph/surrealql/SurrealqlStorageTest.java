package io.tendrilgraph.surrealql;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.JsonText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** SurrealQL and Gremlin share their data. */
public class SurrealqlStorageTest {
  private static final UUID KEY = UUID.fromString("0190d9df-ac1b-7000-8000-000000000000");
  private static final OffsetDateTime NOON = OffsetDateTime.parse("2026-01-02T12:00:00Z");

  @Rule public final TemporaryFolder files = new TemporaryFolder();

  private static Object run(Graph graph, String query) {
    return Queries.on(graph.traversal()).run("surrealql", query);
  }

  @Test
  public void linksAreStockReferencesAndOutliveARestartWithTheDefinitions() {
    Path folder = files.getRoot().toPath();
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      graph.addVertex(T.label, "port", T.id, 3, "code", "AUS");
      graph.tx().commit();
      run(
          graph,
          "DEFINE FIELD home ON pilot TYPE record<port>; CREATE pilot:ida SET home = port:3, log = {next: [port:later]}; RELATE pilot:ida->flew:1->port:3; UPDATE pilot SET last = flew:1");
    }
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      GraphTraversalSource g = graph.traversal();
      Vertex ida = g.V("pilot:ida").next();
      assertEquals(ReferenceVertex.class, ida.value("home").getClass());
      assertEquals("AUS", g.V(ida.<Vertex>value("home")).values("code").next());
      assertEquals(ReferenceEdge.class, ida.value("last").getClass());
      assertEquals(
          Map.of("next", List.of(new ReferenceVertex("port:later", "port"))), ida.value("log"));
      graph.tx().rollback();

      assertEquals(
          List.of("AUS", "AUS", List.of("NEW")),
          run(
              graph,
              "CREATE port:later SET code = 'NEW'; pilot:ida.{a: home.code, b: last.out.code, c: log.next.code}.values()"));
      assertTrue(
          assertThrows(QueryException.class, () -> run(graph, "CREATE pilot SET home = 3"))
              .getMessage()
              .contains("expected a record<port>"));
    }
  }

  @Test
  public void aVertexFromGremlinIsALinkAndParametersStayValues() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      Vertex port = graph.addVertex(T.label, "port", T.id, KEY, "code", "AUS");
      graph.addVertex(T.label, "pilot", T.id, "ida", "home", port);
      assertEquals(
          List.of("port:⟨" + KEY + "⟩", "AUS", true, "AUS", 3L, "'; DELETE port"),
          Queries.on(graph.traversal())
              .run(
                  "surrealql",
                  "[pilot:ida.home, pilot:ida.home.code, pilot:ida.home = $port, type::thing('port', $key).code, $set[0] + 1, $text]",
                  Map.of("port", port, "key", KEY, "set", Set.of(2), "text", "'; DELETE port")));
    }
  }

  @Test
  public void anUpdateLeavesOtherPropertiesAsGremlinWroteThem() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      Vertex vertex =
          graph.addVertex(
              T.label, "t", T.id, 1, "set", Set.of(1), "id", "own", "at", Map.of("time", NOON));
      vertex.property(VertexProperty.Cardinality.list, "many", "a", "since", 2020);
      vertex.property(VertexProperty.Cardinality.list, "many", "b");
      assertEquals(
          List.of("a", "b"), run(graph, "UPDATE ONLY t:1 SET at.place = 'here' RETURN VALUE many"));
      assertEquals(Set.of(1), vertex.value("set"));
      assertEquals("own", vertex.value("id"));
      assertEquals(Map.of("time", NOON, "place", "here"), vertex.value("at"));
      assertEquals(
          List.of(2020), graph.traversal().V().properties("many").values("since").toList());
    }
  }

  @Test
  public void noStoredValueCausesAnInternalError() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      Vertex gone = graph.addVertex("gone");
      List<Object> values =
          Arrays.asList(
              null,
              Double.NaN,
              Float.POSITIVE_INFINITY,
              new BigDecimal("1e400"),
              BigInteger.TEN.pow(30),
              (byte) 1,
              'c',
              KEY,
              NOON,
              Duration.ofDays(1),
              new byte[] {1},
              new int[] {1},
              Set.of(1),
              Map.of(1, gone),
              Map.entry(1, gone),
              gone,
              gone.addEdge("e", gone));
      values.forEach(value -> graph.addVertex(T.label, "t", "v", value));
      gone.remove();
      graph.tx().commit();
      // The set equals the array, and the decimal the infinity.
      assertEquals(
          values.size() - 2L, run(graph, "(SELECT v FROM t ORDER BY v).v.distinct().len()"));
      int answered = 0;
      for (String use :
          List.of(
              "v",
              "$this",
              "[v + 1, -v]",
              "[v = v, v < 1, v IN [v], !v]",
              "[v.a, v[0], v.*, v->e, v.{a}, v.{..+collect}.a, v.{..+path}.*, [1][v]]",
              "v.len()",
              "v.round().abs()",
              "math::mean([v])",
              "string::concat(v)",
              "type::thing('t', v)",
              "(SELECT * FROM t WHERE v = $parent.v)",
              "(SELECT * FROM t WHERE v >= $parent.v AND v <= $parent.v)",
              "(SELECT * FROM $this.v LIMIT v)",
              "(CREATE copy SET v = $parent.v, v += $parent.v)",
              "(CREATE copy SET id = $parent.v)")) {
        for (int start = 0; start < values.size(); start++) {
          try {
            JsonText.write(
                run(graph, "SELECT VALUE " + use + " FROM t START " + start + " LIMIT 1"));
            answered++;
          } catch (QueryException refused) {
            assertTrue(refused.getMessage(), refused.getMessage().contains("line 1"));
          }
        }
      }
      assertTrue("Only " + answered, answered > 8 * values.size());
    }
  }

  @Test
  public void aReadOnlySourceRefusesEveryWrite() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      Queries queries = Queries.on(graph.traversal().withStrategies(ReadOnlyStrategy.instance()));
      assertEquals(List.of(), queries.run("surrealql", "SELECT * FROM t"));
      for (String write :
          List.of("[1].map(|$x| (CREATE t))", "DELETE t", "DEFINE FIELD a ON t TYPE int")) {
        assertTrue(
            assertThrows(QueryException.class, () -> queries.run("surrealql", write))
                .getMessage()
                .contains("ReadOnlyStrategy"));
      }
    }
  }

  @Test
  public void aFilterOnTheIdFindsWhatTheRecordIdNames() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      graph.addVertex(T.label, "t", T.id, "⟨7⟩", "n", 1L);
      graph.addVertex(T.label, "t", T.id, 7, "n", 2L);
      assertEquals(List.of(1L), run(graph, "SELECT VALUE n FROM t:⟨7⟩"));
      assertEquals(List.of(1L), run(graph, "SELECT VALUE n FROM t WHERE id = t:⟨7⟩"));
      assertEquals(List.of(2L), run(graph, "SELECT VALUE n FROM t WHERE id = t:7"));
    }
  }
}
