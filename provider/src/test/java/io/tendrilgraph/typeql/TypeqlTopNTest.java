package io.tendrilgraph.typeql;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.After;
import org.junit.Test;

/** A sort and a limit after a {@code match} give the same rows with a range index as without. */
public class TypeqlTopNTest {
  private static final int ITEMS = 400;
  private static final long SEED = Long.getLong("tendril.seed", 20261221);
  private static final String ALL = "match $x isa item, has k $v; ";

  private static final List<String> INDEXED =
      List.of(
          ALL + "sort $v; limit 5;",
          ALL + "sort $v desc; limit 20;",
          ALL + "select $v; sort $v; offset 7; limit 3;",
          ALL + "$x has colour $c; sort $v desc; limit 9;",
          ALL + "$x has colour 1; sort $v; limit 9;",
          ALL + "near (from: $x, to: $y); sort $v; limit 9;",
          ALL + "not { $x has colour 0; }; try { near (from: $x, to: $y); }; sort $v; limit 9;",
          "with fun best() -> { item }: "
              + ALL
              + "sort $v; limit 4; return { $x }; match let $y in best();");

  private static final List<String> SCANNED =
      List.of(
          ALL + "sort $v;",
          ALL + "select $v; distinct; sort $v; limit 9;",
          "match $_ isa item, has k $v; sort $v; limit 9;",
          ALL + "$x has colour $c; sort $c; limit 9;",
          ALL + "$x has colour $c; sort $v, $c; limit 9;",
          ALL + "$x has colour $c; let $d = 1 / ($c - 2); sort $v; limit 1;",
          "match let $w = 1; " + ALL + "$x has colour == $w; sort $v; limit 9;");

  private final TendrilGraph plain = TendrilGraph.open();
  private final TendrilGraph indexed = TendrilGraph.open();

  @After
  public void close() {
    plain.close();
    indexed.close();
  }

  /** Some items have no value and some have two. The last few are not sealed. */
  private void fill(Function<Random, Object> values) {
    System.out.println("Sorting with seed " + SEED);
    indexed
        .traversal()
        .call("tendril.index.create", Map.of("label", "item", "property", "k", "kind", "range"))
        .iterate();
    for (TendrilGraph graph : List.of(plain, indexed)) {
      Random random = new Random(SEED);
      Vertex last = graph.addVertex(T.id, "first", T.label, "item");
      for (int i = 0; i < ITEMS; i++) {
        Vertex item = graph.addVertex(T.id, "i" + i, T.label, "item");
        for (int left = i % 20 == 0 ? 2 : Math.min(1, random.nextInt(10)); left > 0; left--) {
          item.property(VertexProperty.Cardinality.list, "k", values.apply(random));
        }
        if (random.nextBoolean()) {
          item.property("colour", random.nextInt(3));
          item.addEdge("near", last, T.id, "e" + i);
        }
        last = item;
        if (i == ITEMS - 20) {
          graph.tx().commit();
          graph.checkpoint();
        }
      }
    }
  }

  private static String answer(TendrilGraph graph, String query) {
    try {
      return String.valueOf(Queries.on(graph.traversal()).run("typeql", query));
    } catch (RuntimeException e) {
      return "Failed: " + e.getMessage();
    }
  }

  private String assertSameAnswer(String query) {
    String answer = answer(plain, query);
    assertEquals("Seed " + SEED + ": " + query, answer, answer(indexed, query));
    return answer;
  }

  /** The planner reads the index at both ends, and the scan then reads it a third time. */
  private boolean readsIndex(String query) {
    long before = indexed.statistics().indexLookups();
    answer(indexed, query);
    return indexed.statistics().indexLookups() - before == 3;
  }

  private void assertAllAgree() {
    for (String query : INDEXED) {
      assertTrue(query, assertSameAnswer(query).startsWith("[{"));
      assertTrue(query, readsIndex(query));
    }
    for (String query : SCANNED) {
      assertSameAnswer(query);
      assertFalse(query, readsIndex(query));
    }
  }

  @Test
  public void numbersOfSeveralTypesWithTies() {
    fill(
        random -> {
          int number = random.nextInt(60);
          return List.<Object>of(number, (long) number, number / 2.0, (float) number)
              .get(random.nextInt(4));
        });
    assertAllAgree();
    String query = ALL + "$v > 20; sort $v; limit 5;";
    assertSameAnswer(query);
    String plan = Queries.on(indexed.traversal()).explain("typeql", query, Map.of());
    assertTrue(plan, plan.contains("first 5 by k asc"));
  }

  @Test
  public void strings() {
    fill(random -> "s" + random.nextInt(100));
    assertAllAgree();
  }

  @Test
  public void aValueOfAnotherKindStillFailsTheSort() {
    fill(random -> random.nextInt(1000));
    for (Object odd : List.of("text", true, List.of(1))) {
      for (boolean beside : new boolean[] {false, true}) {
        for (TendrilGraph graph : List.of(plain, indexed)) {
          Vertex item = graph.vertices("i7").next();
          item.property(VertexProperty.Cardinality.single, "k", odd);
          if (beside) {
            item.property(VertexProperty.Cardinality.list, "k", 500);
          }
          graph.tx().commit();
          graph.checkpoint();
        }
        for (String direction : List.of("asc", "desc")) {
          String answer = assertSameAnswer(ALL + "sort $v " + direction + "; limit 2;");
          assertTrue(answer, answer.startsWith("Failed: Cannot sort by $v"));
        }
      }
    }
  }
}
