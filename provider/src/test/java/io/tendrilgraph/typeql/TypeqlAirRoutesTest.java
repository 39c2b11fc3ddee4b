package io.tendrilgraph.typeql;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.AirRoutesGraph;
import io.tendrilgraph.process.value.JsonText;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** TypeQL and Gremlin give the same answers. */
public class TypeqlAirRoutesTest {
  private static final String AUSTIN = "match $a isa airport, has code 'AUS'; ";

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

  /** Compares Gremlin's results with the one value of each row. */
  private static void assertAgree(Traversal<?, ?> gremlin, String query) {
    List<?> rows = (List<?>) Queries.on(g).run("typeql", query);
    List<?> values = rows.stream().flatMap(row -> ((Map<?, ?>) row).values().stream()).toList();
    assertEquals(query, JsonText.write(gremlin.toList()), JsonText.write(values));
  }

  @Test
  public void patterns() {
    assertAgree(
        g.V(3)
            .out("route")
            .has("runways", P.gte(2))
            .out("route")
            .has("country", "MX")
            .values("code")
            .order(),
        AUSTIN
            + "route (from: $a, to: $b); $b has runways >= 2; route (from: $b, to: $c); $c has country 'MX', has code $code; sort $code; select $code;");
    assertAgree(
        g.V(3).out("route").out("route").where(__.out("route").hasId(3)).count(),
        AUSTIN
            + "route (from: $a, to: $b); route (from: $b, to: $c); route (from: $c, to: $a); reduce count;");
    assertAgree(
        g.V(3).outE("route").has("dist", P.gt(4000)).inV().values("city").order(),
        AUSTIN + "route (from: $a, to: $b), has dist > 4000; $b has city $c; sort $c; select $c;");
    assertAgree(
        g.V().hasLabel("airport").not(__.both("route")).count(),
        "match $a isa airport; not { route ($a, $_); }; reduce count;");
    assertAgree(
        g.E().hasLabel("route").values("dist").sum(),
        "match $r isa route, has dist $d; reduce sum($d);");
    assertAgree(g.V().values("region").dedup().count(), "match $r isa region; reduce count;");
  }

  @Test
  public void groups() {
    assertAgree(
        g.V()
            .hasLabel("country")
            .order()
            .by(__.out("contains").count(), Order.desc)
            .limit(3)
            .values("desc"),
        "match $c isa country; contains (from: $c, to: $a); reduce $n = count groupby $c; sort $n desc; limit 3; fetch { 'name': $c.desc };");
  }

  @Test
  public void recursionWithTheCallFirstOrLast() {
    for (String step :
        List.of(
            "let $m in reach($a); route (from: $m, to: $b);",
            "route (from: $a, to: $m); let $b in reach($m);")) {
      assertAgree(
          g.V(3).repeat(__.out("route").dedup()).emit().count(),
          "with fun reach($a: airport) -> { airport }: match { route (from: $a, to: $b); } or { "
              + step
              + " }; return { $b }; "
              + AUSTIN
              + "let $b in reach($a); reduce count;");
    }
  }
}
