package io.tendrilgraph.c8ql;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.AirRoutesGraph;
import io.tendrilgraph.process.value.JsonText;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** C8QL and Gremlin give the same answers. */
public class C8qlAirRoutesTest {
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

  private static void assertAgree(Traversal<?, ?> gremlin, String query) {
    assertEquals(
        query, JsonText.write(gremlin.toList()), JsonText.write(Queries.on(g).run("c8ql", query)));
  }

  @Test
  public void walks() {
    assertAgree(
        g.V(3).repeat(__.out("route")).times(3).dedup().count(),
        "RETURN LENGTH(FOR v IN 3 OUTBOUND 'airport/3' route OPTIONS {uniqueEdges: 'none'} RETURN DISTINCT v)");
    assertAgree(
        g.V(3).repeat(__.out("route").simplePath()).emit().times(3).count(),
        "FOR v IN 1..3 OUTBOUND 'airport/3' route OPTIONS {uniqueVertices: 'path'} COLLECT WITH COUNT INTO n RETURN n");
    assertAgree(
        g.V(3).repeat(__.out("route")).emit().times(2).values("country").dedup().order(),
        "FOR v IN 1..2 OUTBOUND 'airport/3' route COLLECT c = v.country RETURN c");
    assertAgree(
        g.V(3)
            .outE("route")
            .has("dist", P.lt(300))
            .inV()
            .outE("route")
            .has("dist", P.lt(300))
            .inV()
            .values("code")
            .order(),
        "FOR v, e IN 2 OUTBOUND 'airport/3' route PRUNE e.dist >= 300 FILTER e.dist < 300 SORT v.code RETURN v.code");
    assertAgree(
        g.V(3)
            .repeat(__.out("route").simplePath())
            .until(__.has("code", "WLG"))
            .limit(1)
            .path()
            .unfold()
            .count(),
        "FOR t IN airport FILTER t.code == 'WLG' RETURN LENGTH(FOR v IN OUTBOUND SHORTEST_PATH 'airport/3' TO t route RETURN v)");
  }

  @Test
  public void scans() {
    assertAgree(
        g.V()
            .has("airport", "runways", P.gte(4))
            .order()
            .by("elev", Order.desc)
            .by("code")
            .limit(9)
            .project("code", "out")
            .by("code")
            .by(__.outE("route").count()),
        "FOR a IN airport FILTER a.runways >= 4 SORT a.elev DESC, a.code LIMIT 9 RETURN {code: a.code, out: COUNT(FOR e IN route FILTER e._from == a._id RETURN 1)}");
    assertAgree(
        g.E().hasLabel("route").values("dist").sum(), "RETURN SUM(FOR e IN route RETURN e.dist)");
  }
}
