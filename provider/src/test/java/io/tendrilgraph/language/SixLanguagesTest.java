package io.tendrilgraph.language;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.service.Languages;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** Asks air-routes the same questions in every language. Each answer is a list of objects. */
public class SixLanguagesTest {
  private static final String JSON_AUSTIN =
      "{'NWhere': {'And': [{'Eq': ['$label', {'String': 'airport'}]}, {'Eq': ['code', {'String': 'AUS'}]}]}}";
  private static final String JSON_AIRPORTS =
      "{'NWhere': {'Eq': ['$label', {'String': 'airport'}]}}";
  private static final String C8QL_AUSTIN = "FOR a IN airport FILTER a.code == 'AUS' ";
  private static final String TYPEQL_AUSTIN = "match $a isa airport, has code 'AUS'; ";
  private static final String HELIXQL_AUSTIN = "N<airport>({code: \"AUS\"})";

  private static TendrilGraph graph;
  private static GraphTraversalSource g;

  @BeforeClass
  public static void open() {
    graph = AirRoutesGraph.open();
    g = graph.traversal();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  @Test
  public void aLookup() {
    assertAll(
        "[{'city': 'Austin', 'runways': 2}]",
        gremlin(austin().project("city", "runways").by("city").by("runways")),
        steps(JSON_AUSTIN + ", {'Values': ['city', 'runways']}").get("properties"),
        run("c8ql", C8QL_AUSTIN + "RETURN {city: a.city, runways: a.runways}"),
        run("surrealql", "SELECT city, runways FROM airport WHERE code = 'AUS'"),
        run("typeql", TYPEQL_AUSTIN + "fetch { 'city': $a.city, 'runways': $a.runways };"),
        helixql("N<airport>::WHERE(_::{code}::EQ(\"AUS\"))::{city, runways}"));
  }

  @Test
  public void aHopFilteredByAnEdgeProperty() {
    assertAll(
        "[{'code': 'AMS'}, {'code': 'FRA'}, {'code': 'LGW'}, {'code': 'LHR'}]",
        gremlin(
            austin()
                .outE("route")
                .has("dist", P.gt(4000))
                .inV()
                .order()
                .by("code")
                .project("code")
                .by("code")),
        steps(
                JSON_AUSTIN
                    + ", {'OutE': 'route'}, {'Where': {'Gt': ['dist', {'I64': 4000}]}}, 'OutN', {'OrderBy': ['code', 'Asc']}, {'Values': ['code']}")
            .get("properties"),
        run(
            "c8ql",
            C8QL_AUSTIN
                + "FOR v, e IN OUTBOUND a route FILTER e.dist > 4000 SORT v.code RETURN {code: v.code}"),
        run(
            "surrealql",
            "LET $a = SELECT VALUE id FROM ONLY airport WHERE code = 'AUS' LIMIT 1; SELECT code FROM $a->(route WHERE dist > 4000)->airport ORDER BY code"),
        run(
            "typeql",
            TYPEQL_AUSTIN
                + "route (from: $a, to: $b), has dist > 4000; $b has code $code; sort $code; select $code;"),
        helixql(
            HELIXQL_AUSTIN
                + "::OutE<route>::WHERE(_::{dist}::GT(4000))::ToN::ORDER<Asc>(_::{code})::{code}"));
  }

  /** HelixQL has no step that drops repeats, so it counts the airports that have a way back. */
  @Test
  public void twoHopsCountedDistinct() {
    assertAll(
        "[{'count': 1044}]",
        gremlin(austin().out("route").out("route").dedup().count().project("count")),
        JsonNodeFactory.instance
            .arrayNode()
            .add(steps(JSON_AUSTIN + ", {'Out': 'route'}, {'Out': 'route'}, 'Dedup', 'Count'")),
        run(
            "c8ql",
            C8QL_AUSTIN + "RETURN {count: LENGTH(FOR v IN 2 OUTBOUND a route RETURN DISTINCT v)}"),
        run(
            "surrealql",
            "SELECT (->route->airport->route->airport).distinct().len() AS count FROM airport WHERE code = 'AUS'"),
        run(
            "typeql",
            TYPEQL_AUSTIN
                + "route (from: $a, to: $b); route (from: $b, to: $c); select $c; distinct; reduce count;"),
        helixql(
            "[{count: N<airport>::WHERE(EXISTS(_::In<route>::In<route>::WHERE(_::{code}::EQ(\"AUS\"))))::COUNT}]"));
  }

  @Test
  public void theTopOfASort() {
    assertAll(
        "[{'code': 'BPX', 'longest': 18045}, {'code': 'RKZ', 'longest': 16404}, {'code': 'ULY', 'longest': 16404}]",
        gremlin(
            g.V()
                .hasLabel("airport")
                .order()
                .by("longest", Order.desc)
                .by("code")
                .limit(3)
                .project("code", "longest")
                .by("code")
                .by("longest")),
        steps(
                "{'NWhere': {'Eq': ['$label', {'String': 'airport'}]}}, {'OrderByMultiple': [['longest', 'Desc'], ['code', 'Asc']]}, {'Limit': 3}, {'Values': ['code', 'longest']}")
            .get("properties"),
        run(
            "c8ql",
            "FOR a IN airport SORT a.longest DESC, a.code LIMIT 3 RETURN {code: a.code, longest: a.longest}"),
        run("surrealql", "SELECT code, longest FROM airport ORDER BY longest DESC, code LIMIT 3"),
        run(
            "typeql",
            "match $a isa airport, has code $code, has longest $longest; sort $longest desc, $code; limit 3; select $code, $longest;"),
        helixql(
            "N<airport>::ORDER<Asc>(_::{code})::ORDER<Desc>(_::{longest})::RANGE(0, 3)::{code, longest}"));
  }

  /** A projection of JSON steps is flat, so there the response's entries are the outer object. */
  @Test
  public void aNestedShape() {
    String request =
        "{'request_type': 'read', 'query': {'queries': [{'Query': {'name': 'from', 'steps': [%1$s, {'Values': ['city']}]}},"
            + " {'Query': {'name': 'far', 'steps': [%1$s, {'OutE': 'route'}, {'Where': {'Gt': ['dist', {'I64': 5000}]}}, {'OrderBy': ['dist', 'Asc']},"
            + " {'Project': [{'source': 'dist', 'alias': 'dist'}, {'source': '$to.code', 'alias': 'code'}]}]}}]}}";
    JsonNode entries = run("json-steps", request.formatted(JSON_AUSTIN).replace('\'', '"'));
    ObjectNode nested = entries.at("/from/properties/0").deepCopy();
    nested.set("far", entries.at("/far/properties"));
    assertAll(
        "[{'city': 'Austin', 'far': [{'code': 'AMS', 'dist': 5074}, {'code': 'FRA', 'dist': 5294}]}]",
        gremlin(
            austin()
                .project("city", "far")
                .by("city")
                .by(
                    __.outE("route")
                        .has("dist", P.gt(5000))
                        .order()
                        .by("dist")
                        .project("code", "dist")
                        .by(__.inV().values("code"))
                        .by("dist")
                        .fold())),
        JsonNodeFactory.instance.arrayNode().add(nested),
        run(
            "c8ql",
            C8QL_AUSTIN
                + "RETURN {city: a.city, far: (FOR v, e IN OUTBOUND a route FILTER e.dist > 5000 SORT e.dist RETURN {code: v.code, dist: e.dist})}"),
        run(
            "surrealql",
            "SELECT city, (SELECT out.code AS code, dist FROM $parent->route WHERE dist > 5000 ORDER BY dist) AS far FROM airport WHERE code = 'AUS'"),
        run(
            "typeql",
            TYPEQL_AUSTIN
                + "fetch { 'city': $a.city, 'far': [ match route (from: $a, to: $b), has dist $d; $d > 5000; sort $d; fetch { 'code': $b.code, 'dist': $d }; ] };"),
        helixql(
            "N<airport>::WHERE(_::{code}::EQ(\"AUS\"))::{city, far: _::OutE<route>::WHERE(_::{dist}::GT(5000))::ORDER<Asc>(_::{dist})::{code: _::ToN::{code}, dist}}"));
  }

  private static void assertAll(String expected, JsonNode... answers) {
    List<String> languages =
        List.of("gremlin", "json-steps", "c8ql", "surrealql", "typeql", "helixql");
    assertEquals(Languages.names().size() + 1, answers.length);
    for (int i = 0; i < answers.length; i++) {
      assertEquals(languages.get(i), Cases.parse(expected.replace('\'', '"')), answers[i]);
    }
  }

  private static GraphTraversal<Vertex, Vertex> austin() {
    return g.V().has("airport", "code", "AUS");
  }

  private static JsonNode gremlin(Traversal<?, ?> traversal) {
    return Cases.parse(JsonText.write(traversal.toList()));
  }

  private static JsonNode steps(String steps) {
    return run("json-steps", "[" + steps.replace('\'', '"') + "]").get("result");
  }

  private static JsonNode helixql(String item) {
    return run("helixql", "QUERY Q() => RETURN " + item).get("data");
  }

  private static JsonNode run(String language, String query) {
    return Cases.parse(JsonText.write(Queries.on(g).run(language, query)));
  }

  @Test
  public void explainNamesTheAccessPath() {
    assertAllExplain("(label scan, rows: ", lookups());
    assertAllExplain("(label scan, rows: ", topSorts());
    try {
      changeIndexes("create");
      assertAllExplain("(equality index on airport.code, rows: 1)", lookups());
      assertAllExplain("(range index on airport.elev in order, rows: ", topSorts());
      assertAllExplain("(range index on airport.elev, rows: ", comparisons());
    } finally {
      changeIndexes("drop");
    }
  }

  private static void changeIndexes(String verb) {
    g.call("tendril.index." + verb, Map.of("label", "airport", "property", "code")).iterate();
    g.call("tendril.index." + verb, Map.of("label", "airport", "property", "elev", "kind", "range"))
        .iterate();
    graph.tx().commit();
    graph.checkpoint();
  }

  private static List<String> lookups() {
    return List.of(
        Explanation.of(austin().asAdmin()),
        explainSteps(JSON_AUSTIN),
        explain("c8ql", C8QL_AUSTIN + "RETURN a"),
        explain("surrealql", "SELECT * FROM airport WHERE code = 'AUS'"),
        explain("typeql", TYPEQL_AUSTIN),
        explain("helixql", "QUERY Q() => RETURN " + HELIXQL_AUSTIN));
  }

  private static List<String> comparisons() {
    return List.of(
        Explanation.of(g.V().has("airport", "elev", P.gt(9000)).asAdmin()),
        explainSteps(JSON_AIRPORTS + ", {'Where': {'Gt': ['elev', {'I64': 9000}]}}"),
        explain("c8ql", "FOR a IN airport FILTER a.elev > 9000 RETURN a"),
        explain("surrealql", "SELECT * FROM airport WHERE elev > 9000"),
        explain("typeql", "match $a isa airport, has elev > 9000;"),
        explain("helixql", "QUERY Q() => RETURN N<airport>::WHERE(_::{elev}::GT(9000))"));
  }

  private static List<String> topSorts() {
    return List.of(
        Explanation.of(g.V().hasLabel("airport").order().by("elev").by(T.id).limit(3).asAdmin()),
        explainSteps(JSON_AIRPORTS + ", {'OrderBy': ['elev', 'Asc']}, {'Limit': 3}"),
        explain("c8ql", "FOR a IN airport SORT a.elev, a.code LIMIT 3 RETURN a"),
        explain("surrealql", "SELECT code, elev FROM airport ORDER BY elev, code LIMIT 3"),
        explain("typeql", "match $a isa airport, has elev $e; sort $e; limit 3;"),
        explain("helixql", "QUERY Q() => RETURN N<airport>::ORDER<Asc>(_::{elev})::RANGE(0, 3)"));
  }

  private static void assertAllExplain(String expected, List<String> plans) {
    plans.forEach(plan -> assertTrue(expected + " is not in:\n" + plan, plan.contains(expected)));
  }

  private static String explainSteps(String steps) {
    return explain("json-steps", "[" + steps.replace('\'', '"') + "]");
  }

  private static String explain(String language, String query) {
    return Queries.on(g).explain(language, query, Map.of());
  }
}
