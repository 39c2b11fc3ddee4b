package io.tendrilgraph.language;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.optimizer.rule.PushFilterIntoSeek;
import io.tendrilgraph.process.optimizer.rule.PushLimitIntoSort;
import io.tendrilgraph.process.optimizer.rule.PushTopNIntoMatch;
import io.tendrilgraph.process.optimizer.rule.PushTopNIntoScan;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.After;
import org.junit.Test;

/** Asks the text languages the same random queries of a graph with indexes and one without. */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class LanguageIndexAgreementTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_260_102L);
  private static final OffsetDateTime NOON = OffsetDateTime.parse("2024-05-01T12:00:00Z");
  private static final List<String> OPERANDS =
      List.of("-1", "2", "2.5", "40", "\"\"", "\"b\"", "\"2024-05-01T12:00:00.000Z\"", "true");

  /** The values of each key. Those of {@code low} tie in some languages and not in others. */
  private static final Map<String, List<?>> VALUES =
      new TreeMap<>(
          Map.of(
              "spread", IntStream.range(0, 60).boxed().toList(),
              "low",
                  Arrays.asList(
                      null,
                      null,
                      Double.NaN,
                      Double.POSITIVE_INFINITY,
                      Float.NEGATIVE_INFINITY,
                      false,
                      1,
                      2),
              "dated",
                  List.of(
                      NOON,
                      NOON.plusNanos(1),
                      NOON.plusDays(1),
                      NOON.minusYears(70),
                      NOON.plusYears(9000),
                      7,
                      "1999",
                      "2024-05-01T12:00:00.000Z",
                      "b"),
              "mixed",
                  Arrays.asList(
                      null,
                      true,
                      false,
                      -1,
                      2,
                      2L,
                      2.0,
                      2.5f,
                      -0.0,
                      0,
                      4e9f,
                      4_000_000_001L,
                      Double.NaN,
                      "",
                      "2",
                      "b",
                      "\uffff",
                      "😀",
                      new UUID(1, 1),
                      NOON,
                      Date.from(NOON.toInstant()),
                      List.of(1, 2),
                      List.of(),
                      Map.of("a", 1))));

  private final Random random = new Random(SEED);
  private final TendrilGraph plain = TendrilGraph.open();
  private final TendrilGraph indexed = TendrilGraph.open();
  private final Map<String, Integer> indexUses = new TreeMap<>();
  private final Set<Class<?>> switchedOff = new HashSet<>();
  private long nextId;
  private int comparisons;

  @After
  public void close() {
    plain.close();
    indexed.close();
  }

  @Test
  public void indexesNeverChangeTheRowsOrTheirOrder() {
    System.out.println("LanguageIndexAgreementTest: tendril.seed=" + SEED);
    for (String key : VALUES.keySet()) {
      createIndex("vertex", key, "range");
      createIndex("edge", key, "range");
    }
    createIndex("vertex", "mixed", "equality");
    for (int round = 0; round < 4; round++) {
      // TypeQL sorts by an index only while no edge has the label too.
      addElements(40, /* withEdges= */ round >= 2);
      IntStream.range(0, 20).forEach(i -> compareQueries());
      plain.tx().commit();
      indexed.tx().commit();
      indexed.checkpoint();
      IntStream.range(0, 40).forEach(i -> compareQueries());
    }
    assertEquals(0, plain.statistics().indexLookups());
    assertTrue(
        switchedOff.toString(),
        switchedOff.containsAll(
            List.of(
                PushFilterIntoSeek.class,
                PushTopNIntoScan.class,
                PushTopNIntoMatch.class,
                PushLimitIntoSort.class)));
    for (String language : List.of("c8ql", "surrealql", "helixql", "typeql")) {
      for (String use : List.of(" sort", " filter", " filter and sort")) {
        assertTrue(
            language + use + " in " + indexUses, indexUses.getOrDefault(language + use, 0) > 10);
      }
    }
  }

  @Test
  public void whetherAQueryFailsDoesNotDependOnAnIndex() {
    createIndex("vertex", "k", "range");
    for (TendrilGraph graph : List.of(plain, indexed)) {
      graph.addVertex(T.label, "item", "k", 1, "x", 1);
      graph.addVertex(T.label, "item", "k", 2, "x", "text");
    }
    assertEquals(
        "[1]", compare("surrealql", "filter", "SELECT VALUE k FROM item WHERE x + 1 AND k = 1"));
    assertEquals(
        "[1, 1]",
        compare("surrealql", "filter", "SELECT VALUE k FROM item, item WHERE x + 1 AND k = 1"));
    assertEquals(
        "[]", compare("surrealql", "filter", "SELECT * FROM item WHERE k = 3 AND x = 'a' + 1"));
    for (String failing :
        List.of(
            "SELECT * FROM item WHERE x = 'a' + 1 AND k = 3",
            "SELECT * FROM item WHERE x + 1 ORDER BY k LIMIT 1",
            "SELECT k, x + 1 AS y FROM item ORDER BY k LIMIT 1")) {
      assertTrue(failing, compare("surrealql", "failure", failing).contains("Cannot perform"));
    }
    assertEquals(Map.of("surrealql filter", 2), indexUses);
  }

  private void createIndex(String element, String key, String kind) {
    indexed
        .traversal()
        .call(
            "tendril.index.create",
            Map.of("label", "item", "property", key, "kind", kind, "element", element))
        .iterate();
  }

  private void addElements(int count, boolean withEdges) {
    for (int i = 0; i < count; i++) {
      long id = nextId++;
      List<Object> properties = new ArrayList<>(List.of(T.id, id, "n", id));
      VALUES.forEach(
          (key, values) -> {
            if (key.equals("spread") || random.nextInt(8) > 0) {
              Collections.addAll(properties, key, pick(values));
            }
          });
      boolean hasEdge = withEdges && random.nextInt(4) == 0;
      Object second = random.nextInt(20) == 0 ? pick(VALUES.get("spread")) : null;
      for (TendrilGraph graph : List.of(plain, indexed)) {
        Vertex vertex =
            graph.addVertex(
                Stream.concat(Stream.of(T.label, "item"), properties.stream()).toArray());
        if (second != null) {
          vertex.property(VertexProperty.Cardinality.list, "spread", second);
        }
        if (hasEdge) {
          vertex.addEdge("item", vertex, properties.toArray());
        }
      }
    }
  }

  private <V> V pick(List<V> values) {
    return values.get(random.nextInt(values.size()));
  }

  private void compareQueries() {
    List<String> keys = List.copyOf(VALUES.keySet());
    String key = pick(keys);
    String tested = random.nextBoolean() ? key : pick(keys);
    String second = random.nextBoolean() ? pick(keys) : null;
    String operand = pick(OPERANDS);
    int relation = random.nextInt(5);
    String operator = List.of("==", "<", "<=", ">", ">=").get(relation);
    boolean down = random.nextBoolean();
    int skip = random.nextInt(3);
    int limit = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
    String direction = down ? " DESC" : " ASC";

    compareEach(
        "c8ql",
        "FOR d IN item LET v = d." + key,
        " FILTER d.%s %s %s AND d.n != 3".formatted(tested, operator, operand),
        " SORT %s%s%s LIMIT %d, %d"
            .formatted(
                random.nextBoolean() ? "v" : "d." + key,
                direction,
                second == null ? "" : ", d." + second,
                skip,
                limit),
        " RETURN [d.n, d._from]");
    compareEach(
        "surrealql",
        "SELECT " + (random.nextBoolean() ? "*" : "n, spread, low, dated, mixed") + " FROM item",
        " WHERE %s %s %s AND n != 3".formatted(tested, relation == 0 ? "=" : operator, operand),
        " ORDER BY %s%s%s LIMIT %d START %d"
            .formatted(key, direction, second == null ? "" : ", " + second, limit, skip),
        "");
    compareEach(
        "helixql",
        "QUERY Q() => RETURN " + pick(List.of("N", "E")) + "<item>",
        "::WHERE(_::{%s}::%s(%s))"
            .formatted(tested, List.of("EQ", "LT", "LTE", "GT", "GTE").get(relation), operand),
        "::ORDER<%s>(_::{%s})::RANGE(%d, %d)"
            .formatted(down ? "Desc" : "Asc", key, skip, skip + limit),
        "::{n}");
    // TypeQL refuses to sort values of different types.
    String sorted = random.nextInt(4) == 0 ? key : "spread";
    compareEach(
        "typeql",
        "match $d isa item, has n $n, has " + sorted + " $v;",
        " $d has spread %s %d;".formatted(operator, random.nextInt(60)),
        " sort $v %s; offset %d; limit %d;".formatted(down ? "desc" : "asc", skip, limit),
        " sort $n, $v; select $n;");
  }

  private void compareEach(String language, String source, String filter, String sort, String end) {
    compare(language, "filter", source + filter + end);
    compare(language, "sort", source + sort + end);
    String query = source + filter + sort + end;
    String expected = compare(language, "filter and sort", query);
    if (comparisons++ % 5 == 0) {
      switchedOff.addAll(
          RuleSwitch.withoutEachRule(
              indexed, g -> assertEquals(query, expected, outcome(g, language, query))));
    }
  }

  private String compare(String language, String use, String query) {
    long before = indexed.statistics().indexLookups();
    String expected = outcome(plain.traversal(), language, query);
    assertEquals(query, expected, outcome(indexed.traversal(), language, query));
    if (indexed.statistics().indexLookups() > before
        && !expected.endsWith("[]")
        && !expected.endsWith("[]}")
        && !expected.startsWith("failed")) {
      indexUses.merge(language + " " + use, 1, Integer::sum);
    }
    return expected;
  }

  private static String outcome(GraphTraversalSource g, String language, String query) {
    try {
      return String.valueOf(Queries.on(g).run(language, query));
    } catch (QueryException refused) {
      return "failed: " + refused.getMessage();
    }
  }
}
