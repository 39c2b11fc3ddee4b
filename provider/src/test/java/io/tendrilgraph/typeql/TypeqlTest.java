package io.tendrilgraph.typeql;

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
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a case file cannot say: the graph after a failure, other types, depth and limits. */
public class TypeqlTest {
  private static final String COUNTING =
      "with fun n() -> { integer }: match { let $x = 0; } or { let $y in n(); let $x = $y + 1; }; return { $x }; match let $x in n();";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private TendrilGraph graph = TendrilGraph.open();

  @After
  public void close() {
    graph.close();
  }

  private String run(String query) {
    return run(query, Map.of());
  }

  private String run(String query, Map<String, ?> parameters) {
    return JsonText.write(Queries.on(graph.traversal()).run("typeql", query, parameters))
        .replace('"', '\'');
  }

  private void assertFails(String reason, String query) {
    String message = assertThrows(QueryException.class, () -> run(query)).getMessage();
    assertTrue(message, message.contains(reason));
  }

  private void reopenWithMemory(long bytes) {
    graph.close();
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().toString());
    settings.setProperty(MemoryBudget.SETTING, bytes);
    graph = TendrilGraph.open(settings);
  }

  private String everything() {
    GraphTraversalSource g = graph.traversal();
    String all = g.V().valueMap(true).toList() + " " + g.E().elementMap().toList();
    graph.tx().commit();
    return all;
  }

  private void assertLeavesNoTrace(String reason, String ending) {
    run(
        "insert $a isa person, has name 'A', has nick 'a'; $b isa person, has name 'B'; pair (one: $a, other: $b), has since 1;");
    String before = everything();
    String query =
        "match $r isa pair (one: $a, other: $b); $a has nick $k; insert $c isa person, has name 'C'; update $r has since 2, links (one: $c); "
            + "put $a has age 3; delete $k; "
            + ending;
    assertFails(reason, query);
    assertEquals(before, everything());
    // In the caller's own transaction, which it then commits.
    graph.tx().open();
    assertFails(reason, query);
    assertEquals(before, everything());
  }

  @Test
  public void aFailedAssertionOfARowLeavesTheGraphUntouched() {
    assertLeavesNoTrace(
        "Failed to assert $s == 1 (line 1, column ", "match $r has since $s; assert $s == 1;");
  }

  @Test
  public void aFailedAssertionOfTheStreamLeavesTheGraphUntouched() {
    assertLeavesNoTrace("Failed to assert count > 1", "delete $a; assert count > 1;");
  }

  @Test
  public void aBlockedDeleteLeavesTheGraphUntouched() {
    assertLeavesNoTrace("is blocked by an edge labelled other from the vertex", "delete $a; $b;");
  }

  @Test
  public void writesAreWhatGremlinReads() {
    run("insert $a isa person, has nick 'a', has nick 'b', has scores[] [1, 2.5]; pair (one: $a);");
    GraphTraversalSource g = graph.traversal();
    assertEquals(List.of("a", "b"), g.V().hasLabel("pair").out("one").values("nick").toList());
    assertEquals(List.of(List.of(1L, 2.5)), g.V().values("scores").toList());
  }

  @Test
  public void damagedQueriesNeverGiveAnInternalError() {
    Mutations.check(graph, TypeqlCasesTest.cases(), 25);
  }

  @Test
  public void noStoredTypeGivesAnInternalError() {
    Vertex all = graph.addVertex(T.label, "t", T.id, new UUID(0, 1));
    List<Object> odd =
        List.of(
            OffsetDateTime.parse("2026-01-02T03:00:00+01:00"),
            new byte[] {1, -1},
            Double.NaN,
            Double.POSITIVE_INFINITY,
            0.5f,
            3,
            new BigDecimal("1.25"),
            BigInteger.TEN.pow(30),
            Set.of(1),
            Map.of(1, 2),
            new UUID(0, 2),
            'c',
            Arrays.asList(1, null),
            new int[] {4},
            all);
    List<String> uses =
        List.of(
            "",
            "sort $v;",
            "distinct;",
            "$u has k $v;",
            "$u has k >= $v;",
            "$v like 'a';",
            "$v contains $v;",
            "let $w = $v + $v;",
            "let $w = round($v);",
            "let $w = len($v);",
            "let $w in $v;",
            "$w = $v[$i];",
            "let $w = $v; $w has k $z;",
            "limit $v;",
            "reduce sum($v), std($v), median($v);",
            "reduce max($v), list($v) groupby $v;",
            "insert $u isa u, has k $v;",
            "put $u isa t, has k $v;",
            "update $t has j [$v];",
            "delete $t has k $v;",
            "insert r (p: $v);",
            "delete $v;",
            "fetch { 'a': $v, 'b': [ $v ], 'c': $t.k, 'd': $t.k[], 'e': { $t.* } };");
    graph
        .traversal()
        .call("tendril.index.create", Map.of("label", "t", "property", "k", "kind", "range"))
        .iterate();
    for (Object value : odd) {
      all.property("k", value);
      graph.tx().commit();
      assertEquals(String.valueOf(value), "[{'count':1}]", run("match $v isa k; reduce count;"));
      for (String use : uses) {
        runOrRefuse("match $t isa t, has k $v; " + use, Map.of());
        runOrRefuse("match $t isa t; " + use, Map.of("v", value));
      }
    }
  }

  private void runOrRefuse(String query, Map<String, ?> parameters) {
    graph.tx().open();
    try {
      run(query, parameters);
    } catch (QueryException refused) {
      assertTrue(query + ": " + refused.getMessage(), refused.getMessage().contains("line 1"));
    } finally {
      graph.tx().rollback();
    }
  }

  @Test
  public void otherTypesReadAsTheirNearestKind() {
    OffsetDateTime noon = OffsetDateTime.parse("2026-01-02T12:00:00Z");
    Vertex one =
        graph.addVertex(
            T.label, "t", "when", noon, "uuid", new UUID(0, 2), "small", 2, "set", Set.of(7));
    one.property(VertexProperty.Cardinality.list, "small", 2.0f);
    assertEquals(
        "[{'w':'2026-01-02T12:00:00.000Z','half':1.0,'first':7}]",
        run(
            "match $t has when > $morning, has when $w, has uuid like '2$', has small $s, has set $l; let $half = $s / $two; let $first = $l[0]; select $w, $half, $first;",
            Map.of("morning", noon.minusHours(3), "two", 2)));
    assertEquals("[{'s':2}]", run("match $t has small $s; select $s;", Map.of("t", one)));
  }

  /** A table for each vertex of all that lies beyond it would need gigabytes. */
  @Test
  public void recursionOnALongChainNeedsNoStackAndLittleMemory() {
    reopenWithMemory(40 << 20);
    Vertex last = graph.addVertex("head");
    for (int i = 0; i < 30_000; i++) {
      Vertex next = graph.addVertex("link");
      last.addEdge("next", next);
      last = next;
    }
    graph.tx().commit();
    String head = "with fun f($a) -> { link }: match { next (from: $a, to: $b); } or { ";
    String rest = " }; return { $b }; match $a isa head; let $b in f($a); reduce count;";
    assertEquals(
        "[{'count':30000}]", run(head + "let $m in f($a); next (from: $m, to: $b);" + rest));
    assertEquals(
        "[{'count':30000}]", run(head + "next (from: $a, to: $m); let $b in f($m);" + rest));
    assertEquals(
        "[{'count':30000}]",
        run(head + "next (from: $a, to: $m); let $b in f($m); }; { $b isa link;" + rest));
    assertEquals(
        "[{'d':30000}]",
        run(
            "with fun depth($a) -> { integer }: match { not { next (from: $a); }; let $d = 0; } or { next (from: $a, to: $m); let $e in depth($m); let $d = $e + 1; }; return { $d };"
                + "match $a isa head; let $d in depth($a); select $d;"));
  }

  @Test
  public void whatGrowsIsChargedToTheBudget() {
    reopenWithMemory(1 << 20);
    assertFails(MemoryBudget.SETTING, COUNTING);
    assertFails(
        MemoryBudget.SETTING,
        "match let $v0 = 1;" + chain(40, "let $v%2$d in [[$v%1$d, $v%1$d]];") + "reduce count;");
    assertFails(
        MemoryBudget.SETTING,
        chain(20, "with fun f%1$d($a) -> integer: match let $x = f%2$d([$a, $a]); return first $x;")
            + "with fun f20($a) -> integer: match let $x = 1; return first $x; match let $x = f0(1);");
    assertFails(
        MemoryBudget.SETTING, "match let $v0 = 'ab';" + chain(40, "let $v%2$d = $v%1$d + $v%1$d;"));
    assertFails(
        MemoryBudget.SETTING, "match let $v0 = 1;" + chain(40, "let $v%2$d = [$v%1$d, $v%1$d];"));
    assertFails(
        MemoryBudget.SETTING, "insert $v0 isa k 1;" + chain(40, "$v%2$d isa k [$v%1$d, $v%1$d];"));
    assertFails(
        MemoryBudget.SETTING,
        chain(40, "with fun f%1$d() -> integer: match let $x = f%2$d() + f%2$d(); return first $x;")
            + "with fun f40() -> integer: match let $x = 1; return first $x; match let $x = f0();");
  }

  private static String chain(int length, String format) {
    return IntStream.range(0, length)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining(" "));
  }

  @Test
  public void whatSpinsCanBeInterrupted() {
    String endless =
        "match "
            + chain(12, "let $v%d in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];")
            + "select $v0; distinct;";
    String backtracks = "match '" + "a".repeat(60) + "!' like '^(.*a){25}$';";
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    try {
      for (String query : List.of(COUNTING, endless, backtracks)) {
        var unused = clock.schedule(Thread.currentThread()::interrupt, 100, TimeUnit.MILLISECONDS);
        assertThrows(query, TraversalInterruptedException.class, () -> run(query));
      }
    } finally {
      clock.shutdownNow();
    }
  }

  @Test
  public void deepAndLongQueriesRunOrAreRefused() {
    graph.addVertex(T.label, "t", "k", 1);
    assertEquals(
        "[{'k':1}]",
        run(
            "match "
                + "{ $t has j $k; } or { $t isa t; ".repeat(60)
                + "$t has k $k;"
                + " };".repeat(60)
                + " select $k;"));
    assertEquals("[{}]", run("match " + "not { ".repeat(100) + "$t isa t;" + " };".repeat(100)));
    assertEquals(
        "[{'v300':300}]",
        run("match let $v0 = 0; " + chain(300, "let $v%2$d = $v%1$d + 1;") + " select $v300;"));
    assertFails("levels deep", "match let $x = " + "(".repeat(5000) + "1" + ")".repeat(5000) + ";");
    assertFails("too deeply", "match $t isa t;" + " distinct;".repeat(50_000));
  }
}
