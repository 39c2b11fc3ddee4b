package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.After;
import org.junit.Test;

/** Makes the same random changes to a graph with indexes and one without, and compares answers. */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
public class IndexAgreementTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_260_101L);
  private static final OffsetDateTime NOON = OffsetDateTime.parse("2024-05-01T12:00:00Z");
  private static final String LONG = "x".repeat(130);

  /** The values of each key. Gremlin has no consistent order for those of {@code number}. */
  private static final Map<String, List<?>> VALUES =
      new TreeMap<>(
          Map.of(
              "number",
                  List.of(
                      0,
                      -0.0,
                      0.0f,
                      0.1,
                      0.1f,
                      new BigDecimal("0.1"),
                      (byte) 3,
                      (short) -4,
                      3L,
                      16_777_216f,
                      16_777_217,
                      16_777_216,
                      16_777_218L,
                      (1L << 53) + 1,
                      0x1p53,
                      Long.MAX_VALUE,
                      Long.MIN_VALUE,
                      BigInteger.TWO.pow(70),
                      3e9f,
                      Double.NaN,
                      "3"),
              "text",
                  List.of(
                      "",
                      "a",
                      "a\0",
                      "ab",
                      "abc",
                      "b",
                      "\u007f",
                      "é",
                      "éa",
                      "\ud7ff",
                      "\ue000",
                      "\uffffa",
                      "😀",
                      "a😀",
                      "a\uffff",
                      LONG,
                      LONG + "a",
                      LONG + "b"),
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
                      0.1f,
                      new BigDecimal("0.1"),
                      new BigDecimal("0.1000000001"),
                      4e9f,
                      4_000_000_001L,
                      Double.NaN,
                      "2",
                      "b",
                      new UUID(-1, 1),
                      new UUID(1, 1),
                      NOON,
                      NOON.plusNanos(1),
                      NOON.withOffsetSameInstant(ZoneOffset.ofHours(2)),
                      NOON.minusYears(70),
                      Date.from(NOON.toInstant()),
                      NOON.toInstant().plusSeconds(1),
                      List.of(1, 2),
                      Map.of("a", 1),
                      'c'),
              "spread", IntStream.range(0, 200).boxed().toList(),
              "several",
                  List.of(
                      1, 2L, 3.0, 5, 8, Double.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, "a")));

  private final Random random = new Random(SEED);
  private final TendrilGraph plain = TendrilGraph.open();
  private final TendrilGraph indexed = TendrilGraph.open();
  private final Map<String, Integer> indexUses = new TreeMap<>();
  private long nextId;

  @After
  public void close() {
    plain.close();
    indexed.close();
  }

  @Test
  public void indexesNeverChangeAnAnswer() {
    System.out.println("IndexAgreementTest: tendril.seed=" + SEED);
    change(300);
    both(g -> g.tx().commit());
    indexed.checkpoint();
    for (String key : VALUES.keySet()) {
      call("create", "vertex", key, "range");
      call("create", "edge", key, "range");
    }
    call("create", "vertex", "text", "equality");
    call("create", "vertex", "number", "equality");
    compareQueries();
    indexed.tx().commit();
    for (int round = 0; round < 16; round++) {
      change(40);
      compareQueries();
      boolean keeps = random.nextInt(4) > 0;
      both(
          g -> {
            if (keeps) {
              g.tx().commit();
            } else {
              g.tx().rollback();
            }
          });
      if (round % 7 == 6) {
        indexed.compact();
      } else if (random.nextBoolean()) {
        indexed.checkpoint();
      }
    }
    assertEquals(0, plain.statistics().indexLookups());
    assertEquals(
        Set.of("equal", "range", "prefix", "sorted", "page", "json filter", "json sorted"),
        indexUses.keySet());
    indexUses.forEach((sort, uses) -> assertTrue(indexUses.toString(), uses > 50));
  }

  private void call(String verb, String element, String key, String kind) {
    indexed
        .traversal()
        .call(
            "tendril.index." + verb,
            Map.of("label", "item", "property", key, "kind", kind, "element", element))
        .iterate();
  }

  private void both(Consumer<GraphTraversalSource> work) {
    work.accept(plain.traversal());
    work.accept(indexed.traversal());
  }

  private void change(int count) {
    for (int i = 0; i < count; i++) {
      long id = random.nextLong(nextId + 1);
      long other = random.nextLong(nextId + 1);
      String key = key();
      switch (random.nextInt(8)) {
        case 0 -> both(g -> g.V(id).drop().iterate());
        case 1 -> both(g -> g.V(id).properties(key).drop().iterate());
        case 2 -> both(g -> g.E(id).drop().iterate());
        case 3 -> setProperties(id);
        default -> {
          long added = nextId++;
          String label = random.nextInt(6) == 0 ? "other" : "item";
          both(g -> g.addV(label).property(T.id, added).iterate());
          both(g -> g.V(other).addE(label).to(__.V(added)).property(T.id, added).iterate());
          setProperties(added);
        }
      }
    }
  }

  private void setProperties(long id) {
    for (String key : VALUES.keySet()) {
      boolean several = key.equals("several");
      for (int left = several ? random.nextInt(3) : Integer.signum(random.nextInt(6));
          left > 0;
          left--) {
        Object value = value(key);
        both(
            g -> {
              g.V(id)
                  .forEachRemaining(
                      v ->
                          v.property(
                              several
                                  ? VertexProperty.Cardinality.list
                                  : VertexProperty.Cardinality.single,
                              key,
                              value));
              g.E(id).forEachRemaining(e -> e.property(key, value));
            });
      }
    }
  }

  private String key() {
    return List.copyOf(VALUES.keySet()).get(random.nextInt(VALUES.size()));
  }

  private Object value(String key) {
    return VALUES.get(key).get(random.nextInt(VALUES.get(key).size()));
  }

  private P<Object> bound(String key) {
    Object value = value(key);
    return switch (random.nextInt(7)) {
      case 0 -> P.gt(value);
      case 1 -> P.gte(value);
      case 2 -> P.lt(value);
      case 3 -> P.lte(value);
      case 4 -> P.between(value, value(key));
      case 5 -> P.outside(value, value(key));
      default -> P.gt(value).or(P.neq(value(key)));
    };
  }

  private void compareQueries() {
    for (int i = 0; i < 20; i++) {
      String key = key();
      String sortKey = key.equals("number") ? "spread" : key;
      boolean edges = random.nextInt(4) == 0;
      boolean down = random.nextBoolean();
      int skip = random.nextInt(3);
      int limit = 1 + random.nextInt(30);
      compareGremlin(edges, key, sortKey, down ? Order.desc : Order.asc, skip, limit);
      compareJson(edges, key, sortKey, down ? "Desc" : "Asc", skip, limit);
    }
  }

  private void compareGremlin(
      boolean edges, String key, String sortKey, Order order, int skip, int limit) {
    Function<TendrilGraph, GraphTraversal<?, ?>> items =
        graph -> (edges ? graph.traversal().E() : graph.traversal().V()).hasLabel("item");
    P<Object> equal =
        random.nextBoolean() ? P.eq(value(key)) : P.within(Arrays.asList(value(key), value(key)));
    P<Object> first = bound(key);
    P<Object> second = bound(key);
    TextP prefix = TextP.startingWith((String) value("text"));
    String textKey = random.nextInt(8) == 0 ? "mixed" : "text";
    compare("equal", key + equal, graph -> items.apply(graph).has(key, equal).id().toList());
    compare("equal", key + equal, graph -> graph.traversal().V().has(key, equal).id().toList());
    compare("range", key + first, graph -> items.apply(graph).has(key, first).id().toList());
    compare(
        "range",
        key + first + second,
        graph -> items.apply(graph).has(key, first).has(key, second).id().toList());
    compare(
        "prefix", textKey + prefix, graph -> items.apply(graph).has(textKey, prefix).id().toList());
    compare(
        "sorted",
        sortKey + order + limit,
        graph -> items.apply(graph).order().by(sortKey, order).limit(limit).id().toList());
    compare(
        "page",
        key + first + sortKey + order + limit,
        graph ->
            items
                .apply(graph)
                .has(key, first)
                .order()
                .by(sortKey, order)
                .by(T.id, Order.desc)
                .range(skip, skip + limit)
                .id()
                .toList());
  }

  private void compareJson(
      boolean edges, String key, String sortKey, String order, int skip, int limit) {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put("a", value(key));
    parameters.put("b", value(key));
    String source = "[{'%sWhere':{'Eq':['$label',{'String':'item'}]}}".formatted(edges ? "E" : "N");
    String relation =
        List.of("Eq", "Gt", "Gte", "Lt", "Lte", "IsIn", "Between").get(random.nextInt(7));
    String filter =
        key.equals("text") && random.nextBoolean()
            ? ",{'Where':{'StartsWith':['text','%s']}}"
                .formatted(List.of("a", "é", "", LONG).get(random.nextInt(4)))
            : ",{'Where':{'%sExpr':['%s',{'Param':'a'}%s]}}"
                .formatted(relation, key, relation.equals("Between") ? ",{'Param':'b'}" : "");
    String sort =
        ",{'OrderBy':['%s','%s']},{'Skip':%d},{'Limit':%d}".formatted(sortKey, order, skip, limit);
    for (String steps : List.of(filter, sort, filter + sort)) {
      String json = (source + steps + "]").replace('\'', '"');
      compare(
          steps.endsWith(sort) ? "json sorted" : "json filter",
          json + parameters,
          graph -> JsonSteps.on(graph.traversal()).run(json, parameters));
    }
  }

  private void compare(String sort, String query, Function<TendrilGraph, Object> run) {
    long before = indexed.statistics().indexLookups();
    Object expected = outcome(plain, run);
    assertEquals(sort + " " + query, expected, outcome(indexed, run));
    if (indexed.statistics().indexLookups() > before && !(expected instanceof Class)) {
      indexUses.merge(sort, 1, Integer::sum);
    }
  }

  private static Object outcome(TendrilGraph graph, Function<TendrilGraph, Object> run) {
    try {
      return run.apply(graph);
    } catch (ClassCastException | IllegalStateException refused) {
      // A prefix test of what is not text, or a sort by a multi-property.
      return refused.getClass();
    }
  }
}
