package io.tendrilgraph.helixql;

import static org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality.list;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.AirRoutesGraph;
import io.tendrilgraph.language.Mutations;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.value.JsonText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * What a case file cannot say: other types, indexes, laziness, limits, and agreement with Gremlin.
 */
public class HelixqlTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @After
  public void close() {
    graph.close();
  }

  private static String run(
      GraphTraversalSource source, String header, String body, Map<String, ?> parameters) {
    return JsonText.write(
            Queries.on(source).run("helixql", "QUERY Q(" + header + ") => " + body, parameters))
        .replace('"', '\'');
  }

  private static String run(GraphTraversalSource source, String body) {
    return run(source, "", body, Map.of());
  }

  private static void assertFails(String reason, GraphTraversalSource source, String body) {
    String message = assertThrows(QueryException.class, () -> run(source, body)).getMessage();
    assertTrue(message, message.contains(reason));
  }

  @Test
  public void damagedQueriesNeverGiveAnInternalError() {
    Mutations.check(graph, HelixqlCasesTest.cases(), 40);
  }

  @Test
  public void newElementsHaveUuidStringsAndTypedValues() {
    OffsetDateTime noon = OffsetDateTime.parse("2026-03-04T12:00:00+01:00");
    run(
        g,
        "at: Date, n: U8, x: F32, big: U128",
        "a <- AddN<T>({at: at, n: n, x: x, big: big}) AddE<L>::From(a)::To(a) RETURN NONE",
        Map.of("at", noon.toString(), "n", 3, "x", 1, "big", BigInteger.TWO.pow(100)));
    assertEquals(
        Map.of("at", noon, "n", 3L, "x", 1.0, "big", BigInteger.TWO.pow(100)),
        g.V().valueMap().by(__.unfold()).next());
    for (Object id : List.of(g.V().id().next(), g.E().id().next())) {
      assertEquals(id, UUID.fromString((String) id).toString());
    }
  }

  @Test
  public void everyStoredTypeReads() {
    UUID id = new UUID(0, 1);
    Vertex all =
        graph.addVertex(
            T.label,
            "T",
            T.id,
            id,
            "date",
            OffsetDateTime.parse("2026-01-02T03:00:00+01:00"),
            "bytes",
            new byte[] {1, -1},
            "nan",
            Double.NaN,
            "big",
            new BigDecimal("1.25"),
            "set",
            Set.of(1),
            "span",
            Duration.ofHours(1),
            "none",
            null,
            "id",
            "hidden");
    all.property(list, "many", 1);
    all.property(list, "many", "b");
    all.property("other", graph.addVertex(T.id, 7));
    assertEquals(
        "{'data':{'id':'"
            + id
            + "','date':'2026-01-02T02:00:00Z','bytes':[1,255],'nan':'NaN','big':1.25,'set':[1],'span':'PT1H','none':null,'many':[1,'b'],'other':'7'}}",
        run(g, "id: ID", "RETURN N<T>(id)", Map.of("id", id)));
    assertEquals(
        "{'data':[1,1,1,0,2]}",
        run(
            g,
            "b <- N<T>::COUNT RETURN [N<T>::WHERE(_::{many}::EQ(1))::COUNT, N<T>::WHERE(_::{many}::EQ(b))::COUNT, N<T>::WHERE(_::{many}::CONTAINS(\"b\"))::COUNT, N<T>::WHERE(_::{many}::NEQ(1))::COUNT, N<T>::FIRST::{many}::COUNT]"));
    for (String key : all.keys()) {
      assertEquals(
          key,
          "{'data':1}",
          run(
              g,
              "RETURN N<T>::WHERE(OR(_::{%1$s}::GT(_::{%1$s}), _::{%1$s}::CONTAINS(1), _::{%1$s}::IS_IN(_::{%1$s}), true))::ORDER<Asc>(_::{%1$s})::{a: _::{%1$s}::{x, ..}}::COUNT"
                  .formatted(key)));
    }
  }

  @Test
  public void indexesServeLookupsTestsAndTopRows() {
    g.call("tendril.index.create", Map.of("label", "T", "property", "name")).iterate();
    for (String key : List.of("n", "at")) {
      g.call("tendril.index.create", Map.of("label", "T", "property", key, "kind", "range"))
          .iterate();
    }
    for (int n = 0; n < 50; n++) {
      String day = (2000 + n) + "-01-01T00:00:00Z";
      graph.addVertex(
          T.label,
          "T",
          "name",
          "t" + n,
          "n",
          n,
          "at",
          n % 2 == 0 ? day : OffsetDateTime.parse(day));
    }
    g.tx().commit();
    graph.checkpoint();
    long before = graph.statistics().indexLookups();
    assertEquals("{'t':{'n':7}}", run(g, "t <- N<T>({name: \"t7\"}) RETURN t::{n}"));
    assertEquals(
        "{'all':[{'n':48},{'n':49}]}",
        run(g, "all <- N<T> RETURN all::WHERE(_::{n}::GT(47))::{n}"));
    assertEquals(
        "{'data':[{'n':49},{'n':48}]}",
        run(g, "RETURN N<T>::ORDER<Desc>(_::{n})::RANGE(0, 2)::{n}"));
    assertEquals(
        "{'data':[{'n':0}]}",
        run(g, "t <- N<T>::FIRST RETURN N<T>::WHERE(_::{name}::EQ(t::{name}))::{n}"));
    assertEquals(
        "{'data':[{'n':48},{'n':49}]}",
        run(g, "at: Date", "RETURN N<T>::WHERE(_::{at}::GT(at))::{n}", Map.of("at", "2047-06-01")));
    assertEquals(5, graph.statistics().indexLookups() - before);
  }

  @Test
  public void aRangeEndsAWalkThatCouldNeverBeFinished() {
    Vertex hub = graph.addVertex("T");
    for (int i = 0; i < 10; i++) {
      hub.addEdge("L", hub);
    }
    String query =
        "far <- N<T>" + "::Out".repeat(30) + " few <- far::RANGE(0, 3) RETURN few::COUNT";
    assertEquals("{'few':3}", run(g, query));
    assertFalse(
        Queries.on(g).explain("helixql", "QUERY Q() => " + query, Map.of()).contains("fold"));
  }

  @Test
  public void limitsAndStrategiesHold() {
    assertFails(
        "ReadOnlyStrategy", g.withStrategies(ReadOnlyStrategy.instance()), "DROP N<T> RETURN NONE");
    assertFails("deep", g, "RETURN " + "!".repeat(50_000) + "true");
    assertFails("deep", g, "RETURN 1" + "::EQ(1)".repeat(50_000));
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().getPath());
    settings.setProperty(MemoryBudget.SETTING, 1 << 20);
    try (TendrilGraph small = TendrilGraph.open(settings)) {
      assertFails(
          MemoryBudget.SETTING,
          small.traversal(),
          "a <- 1 " + "a <- [a, a] ".repeat(60) + "RETURN a");
      assertFails(
          MemoryBudget.SETTING,
          small.traversal(),
          "a <- AddN<T> RETURN a" + "::{l: _, r: _}".repeat(60));
      assertFails(
          MemoryBudget.SETTING,
          small.traversal(),
          "AddN<T> "
              + "AddE<L>::From(N<T>)::To(N<T>) ".repeat(9)
              + "RETURN N<T>"
              + "::Out".repeat(20));
      assertEquals(0, (long) small.traversal().V().count().next());
    }
  }

  @Test
  public void airRoutesGivesGremlinsAnswers() {
    try (TendrilGraph routes = AirRoutesGraph.open()) {
      GraphTraversalSource air = routes.traversal();
      assertAgree(
          air,
          air.V(3)
              .out("route")
              .has("runways", P.gte(2))
              .out("route")
              .has("country", "FR")
              .order()
              .by("code")
              .project("code")
              .by("code"),
          "N<airport>({code: \"AUS\"})::Out<route>::WHERE(_::{runways}::GTE(2))::Out<route>::WHERE(_::{country}::EQ(\"FR\"))::ORDER<Asc>(_::{code})::{code}");
      assertAgree(
          air,
          air.V()
              .hasLabel("airport")
              .order()
              .by(__.outE("route").count(), Order.desc)
              .limit(3)
              .project("code", "far")
              .by("code")
              .by(__.outE("route").has("dist", P.gt(5000)).count()),
          "N<airport>::ORDER<Desc>(_::OutE<route>::COUNT)::RANGE(0, 3)::{code, far: _::OutE<route>::WHERE(_::{dist}::GT(5000))::COUNT}");
      assertAgree(
          air,
          air.V().hasLabel("airport").not(__.both("route")).id().asString(),
          "N<airport>::WHERE(!OR(EXISTS(_::Out<route>), EXISTS(_::In<route>)))::ID");
    }
  }

  private static void assertAgree(
      GraphTraversalSource source, Traversal<?, ?> gremlin, String chain) {
    List<?> expected = gremlin.toList();
    assertFalse(expected.isEmpty());
    assertEquals(
        Map.of("data", expected),
        Queries.on(source).run("helixql", "QUERY Q() => RETURN " + chain));
  }
}
