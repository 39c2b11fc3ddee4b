package io.tendrilgraph.typeql;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.value.JsonText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** The order that {@code match} picks, and the work that it spares. */
public class TypeqlPlanTest {
  private static final int PEOPLE = 2000;

  private static TendrilGraph graph;
  private static Queries queries;

  /** A ring of people who each know the next, three of whom own a yacht. */
  @BeforeClass
  public static void open() {
    graph = TendrilGraph.open();
    queries = Queries.on(graph.traversal());
    graph
        .traversal()
        .call("tendril.index.create", Map.of("label", "person", "property", "name"))
        .iterate();
    graph
        .traversal()
        .call("tendril.index.create", Map.of("label", "person", "property", "team"))
        .iterate();
    graph
        .traversal()
        .call(
            "tendril.index.create", Map.of("label", "person", "property", "rank", "kind", "range"))
        .iterate();
    List<Vertex> people = new ArrayList<>();
    for (int i = 0; i < PEOPLE; i++) {
      people.add(
          graph.addVertex(T.label, "person", "name", "p" + i, "team", i % 2, "rank", i, "seat", i));
    }
    for (int i = 0; i < PEOPLE; i++) {
      people.get(i).addEdge("knows", people.get((i + 1) % PEOPLE));
    }
    for (int i = 0; i < 3; i++) {
      people.get(i).addEdge("owns", graph.addVertex(T.label, "yacht", "skipper", "p" + i));
    }
    graph.tx().commit();
    graph.checkpoint();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  /** The plan's stages in one line, without estimates and nesting. */
  private static String plan(String query) {
    return queries
        .explain("typeql", query, Map.of())
        .lines()
        .map(line -> line.strip().replaceAll("  \\(.*rows: .*", ""))
        .filter(line -> !line.startsWith("#") && !line.startsWith("forEach["))
        .collect(Collectors.joining("."));
  }

  private static String run(String query) {
    return JsonText.write(queries.run("typeql", query)).replace('"', '\'');
  }

  /** Checks that all shuffles have one plan, which begins so, and one count. Returns the plan. */
  private static String assertStarts(String start, int rows, String... statements) {
    List<String> order = new ArrayList<>(List.of(statements));
    Set<String> plans = new HashSet<>();
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(order, random);
      String query = "match " + String.join("; ", order) + "; reduce count;";
      plans.add(plan(query));
      assertEquals(query, "[{'count':" + rows + "}]", run(query));
    }
    assertEquals(plans.toString(), 1, plans.size());
    String plan = plans.iterator().next();
    assertTrue(plan, plan.startsWith("start." + start));
    return plan;
  }

  private static long lookupsIn(Runnable work) {
    long before = graph.statistics().indexLookups();
    work.run();
    return graph.statistics().indexLookups() - before;
  }

  @Test
  public void itStartsFromTheIndexAtEitherEnd() {
    String named = "scan(vertex,(~label.eq(person) and name.eq(p7)))";
    assertStarts(
        named + ".outDistinct[knows]",
        1,
        "$a isa person",
        "$b isa person",
        "knows (from: $a, to: $b)",
        "$a has name 'p7'");
    assertStarts(
        named + ".inDistinct[knows]",
        1,
        "$a isa person",
        "$b isa person",
        "knows (from: $a, to: $b)",
        "$b has name 'p7'");
    assertStarts(
        named,
        1,
        "$a isa person",
        "$b isa person",
        "knows (from: $a, to: $b)",
        "$b has name $n",
        "'p7' == $n");
    assertStarts(named, 1, "$b isa person", "$n isa name 'p7'", "$b has $n");
  }

  @Test
  public void itStartsFromTheRareLabel() {
    assertStarts(
        "scan(vertex,~label.eq(yacht)).inDistinct[owns]",
        3,
        "$a isa person",
        "$b isa person",
        "$y isa yacht",
        "knows (from: $a, to: $b)",
        "owns (from: $b, to: $y)",
        "$a has team >= 0");
  }

  @Test
  public void itStartsFromTheMoreSelectiveIndex() {
    assertStarts(
        "scan(vertex,(~label.eq(person) and name.eq(p7) and team.eq(1)))",
        1,
        "$a isa person",
        "$a has team 1",
        "$a has name 'p7'");
    assertStarts(
        "scan(vertex,(~label.eq(person) and name.eq(p8)))",
        1,
        "$a isa person, has team 1",
        "$b isa person, has name 'p8'",
        "knows (from: $a, to: $b)");
  }

  @Test
  public void aRangeReachesItsIndex() {
    String query = "match $a isa person, has rank $r; $r >= 5; 7 > $r; reduce count;";
    assertEquals(1, lookupsIn(() -> assertEquals("[{'count':2}]", run(query))));
  }

  @Test
  public void eachBranchUsesTheLabelAroundIt() {
    assertStarts(
        "union[#2, #3].scan(vertex,(~label.eq(person) and name.eq(p1)))",
        2,
        "$a isa person",
        "{ $a has name 'p1'; } or { $a has name 'p2'; }");
  }

  @Test
  public void aJoinOnAValueUsesAnIndexOrAHashTable() {
    String indexed =
        assertStarts(
            "scan(vertex,~label.eq(yacht))",
            3,
            "$y isa yacht, has skipper $n",
            "$a isa person, has name $n");
    assertTrue(indexed, indexed.contains(".seek(vertex,person,[name.eq("));
    String hashed =
        assertStarts(
            "scan(", PEOPLE - 1, "$a isa person, has seat $s", "$b isa person, has seat $s + 1");
    assertTrue(hashed, hashed.contains(".hashed(seek(vertex,person,[seat.eq("));
  }

  @Test
  public void aCycleIsClosedByATest() {
    String plan =
        assertStarts(
            "scan(", 0, "$a isa person", "knows (from: $a, to: $b)", "knows (from: $b, to: $a)");
    assertTrue(plan, plan.contains("-knows->"));
  }

  @Test
  public void aNamedEdgeIsOnlyReadIfItIsUsed() {
    String pattern = "match $a isa person, has name 'p1'; $k isa knows (from: $a, to: $b); ";
    assertTrue(plan(pattern + "select $b;").contains(".out[knows]"));
    assertTrue(plan(pattern + "select $k;").contains(".outE[knows]"));
  }

  /** Each of these would make billions of rows, or fail at a later one. */
  @Test
  public void aLimitStopsTheWorkBeforeIt() {
    String all = "match $a isa person; $b isa person; $c isa person; ";
    assertEquals("[{'count':2}]", run(all + "limit 2; reduce count;"));
    assertEquals(
        "[{'x':true}]",
        run("with fun f() -> boolean: " + all + "return check; match let $x = f();"));
    assertEquals(
        "[{'count':1}]",
        run(
            "with fun f() -> { person }: "
                + all
                + "return { $a }; match let $x in f(); limit 1; reduce count;"));
    assertEquals("[{}]", run("match $_ isa person; $_ isa person; $_ isa person;"));
  }
}
