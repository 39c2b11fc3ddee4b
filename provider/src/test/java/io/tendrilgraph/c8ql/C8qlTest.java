package io.tendrilgraph.c8ql;

import static org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality.list;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Mutations;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.value.JsonText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a case file cannot say: warnings, other types, indexes, limits and named graphs. */
public class C8qlTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final TendrilGraph graph = C8qlCasesTest.withNamedGraphs();
  private final GraphTraversalSource g = graph.traversal();
  private final Queries queries = Queries.on(g);

  @After
  public void close() {
    graph.close();
  }

  private String run(String query) {
    return JsonText.write(queries.run("c8ql", query)).replace('"', '\'');
  }

  private String plan(String query) {
    return queries.explain("c8ql", query, Map.of());
  }

  private List<String> warnings(String query) {
    List<String> warnings = new ArrayList<>();
    queries.run("c8ql", query, Map.of(), warnings::add);
    return warnings;
  }

  private static void assertFails(String reason, Runnable query) {
    String message = assertThrows(QueryException.class, query::run).getMessage();
    assertTrue(message, message.contains(reason));
  }

  @Test
  public void damagedQueriesNeverGiveAnInternalError() {
    Mutations.check(graph, C8qlCasesTest.cases(), 25);
  }

  @Test
  public void warningsNameTheCauseAndThePlace() {
    assertEquals(
        List.of("division by zero (line 1, column 25)."), warnings("FOR i IN 1..50 RETURN i / 0"));
    assertEquals(
        List.of("invalid argument type: UPPER needs a string, not an array (line 1, column 8)."),
        warnings("RETURN UPPER([])"));
    assertEquals(
        List.of("invalid start vertex: 4 is neither an id nor a document (line 1, column 24)."),
        warnings("FOR s IN [4, 'no/one'] FOR v IN ANY s e RETURN v"));
    assertEquals(1, warnings("FOR v IN ANY SHORTEST_PATH 'no/one' TO {} e RETURN v").size());
    assertEquals(1, warnings("RETURN LENGTH(RETURN 1 / 0)").size());
    assertEquals(List.of(), warnings("RETURN [1 || 1 / 0, 0 && 1 / 0, 1 ? 2 : 1 / 0]"));
    assertEquals(10, warnings("FOR i IN 1..50 FOR v IN ANY i e RETURN v").size());
  }

  @Test
  public void everyStoredTypeReads() {
    Vertex all =
        graph.addVertex(
            T.label,
            "t",
            T.id,
            new UUID(0, 1),
            "date",
            OffsetDateTime.parse("2026-01-02T03:00:00+01:00"),
            "bytes",
            new byte[] {1, -1},
            "nan",
            Double.NaN,
            "whole",
            2.0,
            "float",
            0.1f,
            "big",
            new BigDecimal("1.25"),
            "set",
            Set.of(1),
            "map",
            Map.of(1, new UUID(0, 2)),
            "span",
            Duration.ofHours(1),
            "_key",
            "hidden");
    all.property(list, "many", 1);
    all.property(list, "many", "b");
    all.property("self", all);
    String head =
        "'_id':'t/00000000-0000-0000-0000-000000000001','_key':'00000000-0000-0000-0000-000000000001'";
    assertEquals(
        "[['2026-01-02T02:00:00.000Z',[1,255],null,2,0.1,1.25,[1],{'1':'00000000-0000-0000-0000-000000000002'},'PT1H',[1,'b'],{"
            + head
            + "}]]",
        run(
            "FOR d IN t RETURN [d.date, d.bytes, d.nan, d.whole, d.float, d.big, d.set, d.map, d.span, d.many, d.self]"));
    assertEquals(
        "[{" + head + "}]",
        run("FOR d IN t FOR v IN 0 ANY d.self e RETURN KEEP(v, '_id', '_key')"));
    assertEquals(
        "[13]", run("FOR d IN t FILTER d.date > '2026' AND d.big * 4 == 5 RETURN LENGTH(d)"));
    assertEquals(
        List.of(2L),
        queries.run(
            "c8ql",
            "FOR v IN 0..@n ANY @v e FILTER v.whole IN @set RETURN v.whole",
            Map.of("n", 1, "v", all, "set", Set.of(2f))));
  }

  @Test
  public void indexesNeverChangeTheAnswer() {
    List<Object> odd =
        List.of(
            true,
            2.5,
            7f,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            "",
            "b",
            "zz",
            'b',
            new UUID(0, 1),
            List.of(1),
            Map.of("a", 1),
            OffsetDateTime.parse("2026-01-02T00:00:00Z"));
    g.call("tendril.index.create", Map.of("label", "equal", "property", "k")).iterate();
    g.call("tendril.index.create", Map.of("label", "ranged", "property", "k", "kind", "range"))
        .iterate();
    for (String label : List.of("equal", "ranged")) {
      int n = 0;
      for (Object value : Stream.concat(odd.stream(), IntStream.range(0, 10).boxed()).toList()) {
        graph.addVertex(T.label, label, "n", n++, "k", value);
      }
      graph.addVertex(T.label, label, "n", n++);
      graph.addVertex(T.label, label, "n", n, "k", 1).property(list, "k", 9);
    }
    g.tx().commit();
    graph.checkpoint();
    for (String operand :
        List.of(
            "null",
            "true",
            "7",
            "2.5",
            "'b'",
            "'2026-01-02T00:00:00.000Z'",
            "'00000000-0000-0000-0000-000000000001'",
            "[1, 9]",
            "[null, 3]")) {
      for (String test :
          List.of(
              "d.k == %s",
              "d.k IN %s",
              "d.k < %s",
              "d.k <= %s",
              "%s < d.k",
              "d.k >= %s",
              "d.k > 1 AND d.k < %s")) {
        for (String label : List.of("equal", "ranged")) {
          String query = "FOR d IN " + label + " FILTER " + test.formatted(operand);
          assertEquals(query, run(query + " OR false RETURN d.n"), run(query + " RETURN d.n"));
        }
      }
    }
    long before = graph.statistics().indexLookups();
    assertEquals("[7,7]", run("FOR d IN equal FILTER d.k == 7 RETURN d.k"));
    assertEquals(
        "[3,4]",
        run("FOR o IN [{k: 3}, {k: 4}] FOR d IN equal LET k = d.k FILTER d.k == o.k RETURN k"));
    assertEquals("[8,9]", run("FOR d IN ranged FILTER d.k > 7 FILTER d.k < 10 RETURN d.k"));
    assertEquals("[null,0]", run("FOR d IN ranged FILTER d.k < 1 AND d.n > 5 SORT d.k RETURN d.k"));
    assertEquals(5, graph.statistics().indexLookups() - before);
  }

  @Test
  public void plansUseIdsAdjacencyAndTheWalk() {
    graph.addVertex(T.label, "n");
    assertTrue(plan("FOR d IN n FILTER d._key == 'a' RETURN d").contains("(by ids, rows: 1)"));
    assertTrue(plan("FOR e IN c FILTER e._to == 'n/a' RETURN e").contains("inE[c]"));
    assertTrue(
        plan("FOR v IN ANY SHORTEST_PATH 'n/a' TO 'n/b' c RETURN v")
            .contains("shortestPath([both(c)]"));
    String reach =
        plan("RETURN LENGTH(FOR v IN 1..3 OUTBOUND 'n/a' GRAPH 'transit' RETURN DISTINCT v)");
    assertTrue(
        reach,
        reach.contains("walk([out(rail), out(bus)],1..3,breadth_first,vertices:global_but_start)"));
  }

  @Test
  public void aDeepChainTakesNoStack() {
    Vertex last = graph.addVertex(T.label, "n", T.id, "n:0");
    for (int i = 1; i <= 100_000; i++) {
      Vertex next = graph.addVertex(T.label, "n", T.id, "n:" + i);
      last.addEdge("link", next);
      last = next;
    }
    assertEquals(
        "[['100000',100001]]",
        run(
            "FOR v, e, p IN 1..1000000 OUTBOUND 'n/0' link FILTER LENGTH(p.edges) == 100000 RETURN [v._key, LENGTH(p.vertices)]"));
    assertEquals(
        "[100001]",
        run("RETURN LENGTH(FOR v, e IN OUTBOUND SHORTEST_PATH 'n/0' TO 'n/100000' link RETURN e)"));
  }

  @Test
  public void valuesThatGrowMeetTheMemoryLimit() {
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().getPath());
    settings.setProperty(MemoryBudget.SETTING, 1 << 20);
    try (TendrilGraph small = TendrilGraph.open(settings)) {
      List<String> greedy =
          new ArrayList<>(
              List.of(
                  "FOR i IN 1..1e12 RETURN i",
                  "FOR i IN 1..1e12 SORT i RETURN 1",
                  "FOR i IN 1..1e12 COLLECT k = [i] RETURN 1",
                  "RETURN LENGTH(FOR i IN 1..1e12 RETURN DISTINCT i)",
                  "RETURN LENGTH((1..9999)[* RETURN 1..9999])",
                  "RETURN LENGTH(CONCAT_SEPARATOR(CONCAT(1..999), 1..999))",
                  "FOR i IN 1..999 SORT 1..9999 RETURN 1",
                  "FOR i IN 1..999 LET a = 1..99 SORT i RETURN a[0]",
                  "RETURN LENGTH(FOR i IN 1..999 RETURN DISTINCT i..9999)"));
      for (String doubling :
          List.of(
              "[a%1$d, a%1$d]",
              "CONCAT(a%1$d, a%1$d)", "{l: a%1$d, r: a%1$d}", "MERGE({l: a%1$d}, {r: a%1$d})")) {
        for (String statement : List.of("LET a%d = %s", "FOR a%d IN [%s]")) {
          greedy.add(
              IntStream.range(0, 60)
                  .mapToObj(i -> statement.formatted(i + 1, doubling.formatted(i)))
                  .collect(Collectors.joining(" ", "LET a0 = 'x' ", " RETURN a60")));
        }
      }
      greedy.forEach(
          query ->
              assertFails(
                  MemoryBudget.SETTING, () -> Queries.on(small.traversal()).run("c8ql", query)));
    }
  }

  @Test
  public void deepQueriesAreRefused() {
    for (String query :
        List.of(
            "RETURN " + "[".repeat(999) + "]".repeat(999),
            "RETURN 1" + " + 1".repeat(50_000),
            "RETURN " + "!".repeat(50_000) + "1",
            "RETURN 1" + "[*]".repeat(50_000),
            "RETURN 1" + ".a".repeat(50_000))) {
      assertFails("deep", () -> run(query));
    }
    assertEquals("[1]", run("RETURN " + "FIRST(RETURN ".repeat(60) + "1" + ")".repeat(60)));
  }

  @Test
  public void namedGraphsOutliveARestartAndFollowTransactions() {
    Path data = folder.getRoot().toPath();
    String query = "FOR v IN OUTBOUND 'n/a' GRAPH @g RETURN v._key";
    try (TendrilGraph first = TendrilGraph.open(data)) {
      Queries on = Queries.on(first.traversal());
      on.defineGraph("roads", List.of("rail"));
      on.defineGraph("roads", List.of("road", "road"));
      on.defineGraph("none", List.of());
      first
          .addVertex(T.label, "n", T.id, "a")
          .addEdge("road", first.addVertex(T.label, "n", T.id, "b"));
      first.tx().commit();
      first.tx().open();
      on.defineGraph("undone", List.of("road"));
      assertEquals(List.of("b"), on.run("c8ql", query, Map.of("g", "undone")));
      first.tx().rollback();
    }
    try (TendrilGraph second = TendrilGraph.open(data)) {
      Queries on = Queries.on(second.traversal());
      assertEquals(List.of("b"), on.run("c8ql", query, Map.of("g", "roads")));
      assertEquals(List.of(), on.run("c8ql", query, Map.of("g", "none")));
      assertFails("Graph not found", () -> on.run("c8ql", query, Map.of("g", "undone")));
      assertFails("Did you mean \"roads\"", () -> on.run("c8ql", query, Map.of("g", "road")));
    }
  }

  @Test
  public void badDefinitionsAreRefused() {
    for (String name : List.of("", " ", "a\nb", "x".repeat(255))) {
      assertFails("A graph's name", () -> queries.defineGraph(name, List.of("e")));
    }
    assertFails("must be labels", () -> queries.defineGraph("links", Arrays.asList("e", null)));
    assertFails(
        "ReadOnlyStrategy",
        () ->
            Queries.on(g.withStrategies(ReadOnlyStrategy.instance()))
                .defineGraph("links", List.of("e")));
    assertTrue(plan("FOR v IN ANY 'n/a' GRAPH 'links' RETURN v").contains("both(link)"));
  }
}
