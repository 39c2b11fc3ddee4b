package io.tendrilgraph.surrealql;

import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.has;
import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.AirRoutesGraph;
import io.tendrilgraph.process.error.QueryException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** On real data, SurrealQL gives Gremlin's answers by the engine's own hops, loops and indexes. */
public class SurrealqlAirRoutesTest {
  private static TendrilGraph graph;
  private static GraphTraversalSource g;

  @BeforeClass
  public static void open() {
    graph = AirRoutesGraph.open();
    g = graph.traversal();
    g.call("tendril.index.create", Map.of("label", "airport", "property", "code")).iterate();
    g.call(
            "tendril.index.create",
            Map.of("label", "route", "property", "dist", "kind", "range", "element", "edge"))
        .iterate();
    graph.tx().commit();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  private static Object run(String query) {
    return Queries.on(g).run("surrealql", query, Map.of("code", "AUS"));
  }

  /** Runs a query whose plan must hold some text. */
  private static Object run(String query, String planned) {
    String plan = Queries.on(g).explain("surrealql", query, Map.of("code", "AUS"));
    assertTrue(plan, plan.contains(planned));
    return run(query);
  }

  private static Object runWithLookups(String query, long lookups) {
    long before = graph.statistics().indexLookups();
    Object result = run(query);
    assertEquals(query, lookups, graph.statistics().indexLookups() - before);
    return result;
  }

  @Test
  public void twoArrowsAreOneHopUnlessTheEdgeIsSeen() {
    assertEquals(
        g.V(3).out("route").values("code").toList(),
        run("airport:3->route->airport.code", "list(out[route].filter("));
    assertEquals(
        g.V(3).outE("route").has("dist", P.gt(4000)).inV().values("code").toList(),
        run("airport:3->(route WHERE dist > 4000)->airport.code", "outE[route].filter("));
  }

  @Test
  public void distinctAndCountAreDoneOnTheStream() {
    Long reached = g.V(3).repeat(out("route")).times(3).dedup().count().next();
    assertEquals(
        reached, run("airport:3.{3}(->route->airport).distinct().len()", "count(out[route].dedup"));
    assertEquals(
        reached,
        run(
            "count(array::distinct(airport:3" + "->route->airport".repeat(3) + "))",
            "count(out[route].dedup"));
    assertEquals(
        g.V(3).out("route").out("route").count().next(),
        run("airport:3.{1..2}(->route->airport).len()", "loop("));
  }

  @Test
  public void algorithmsAreWalksAlongEdges() {
    assertEquals(
        g.V(3).repeat(out("route")).emit().times(2).dedup().values("code").toSet(),
        new HashSet<>(
            (List<?>) run("airport:3.{..2+collect}(->route->airport).code", "walk([out(route)]")));
    assertEquals(
        g.V(3).out("route").out("route").count().next(),
        run(
            "airport:3.{..2+path}(->route->airport)[WHERE $this.len() = 2].len()",
            "walk([out(route)]"));
    assertEquals(
        g.V(3)
            .repeat(out("route").simplePath())
            .until(has("code", "WLG"))
            .limit(1)
            .path()
            .by("code")
            .next()
            .objects(),
        run(
            "LET $to = SELECT VALUE id FROM ONLY airport WHERE code = 'WLG'; airport:3.{..+shortest=$to+inclusive}(->route->airport).code",
            "shortestPath([out(route)]"));
  }

  @Test
  public void filtersReachIndexes() {
    assertEquals(
        List.of("Austin"),
        runWithLookups("SELECT VALUE city FROM airport WHERE runways > 1 AND $code = code", 1));
    assertEquals(
        List.of("Austin", "Sydney"),
        runWithLookups(
            "SELECT VALUE city FROM airport WHERE code IN ['SYD', $code] ORDER BY city", 1));
    assertEquals(
        List.of(List.of("airport:3"), List.of("airport:55")),
        runWithLookups(
            "SELECT VALUE (SELECT VALUE id FROM airport WHERE code = $parent.c) FROM [{c: 'AUS'}, {c: 'SYD'}]",
            2));
    assertEquals(
        g.E().hasLabel("route").has("dist", P.between(9000, 9400)).count().next(),
        runWithLookups("count(SELECT VALUE id FROM route WHERE dist >= 9000 AND dist < 9400)", 1));
  }

  @Test
  public void aFilterOnTheIdReadsOnlyThatRecord() {
    // The sum fails for any other airport.
    assertEquals(
        List.of("AUS"),
        run("SELECT VALUE code FROM airport WHERE (code = $code OR code + 1) AND id = airport:3"));
  }

  @Test
  public void aLimitStopsTheScanAndTheHops() {
    // The sum fails for the last airport.
    Object last = g.V().hasLabel("airport").tail(1).values("code").next();
    String scan = "SELECT VALUE code FROM airport WHERE code != '" + last + "' OR code + 1";
    assertThrows(QueryException.class, () -> run(scan));
    assertEquals(
        g.V().hasLabel("airport").limit(1).values("code").toList(), run(scan + " LIMIT 1"));
    assertEquals(
        2L,
        run("count(SELECT VALUE id FROM airport:3" + "->route->airport".repeat(12) + " LIMIT 2)"));
  }
}
