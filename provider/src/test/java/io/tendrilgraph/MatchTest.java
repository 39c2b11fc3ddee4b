package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** A native {@code match()} gives the stock step's results, in any order. */
public class MatchTest {
  private static final String PEOPLE = "V().hasLabel('person').";
  private static final String TRIANGLE =
      PEOPLE
          + "match(__.as('a').out('knows').as('b'),__.as('a').out('knows').as('c'),"
          + "__.as('b').out('knows').as('c'))";

  private static final String[] NATIVE = {
    TRIANGLE,
    TRIANGLE + ".count()",
    TRIANGLE + ".select('a','c').by('name')",
    TRIANGLE + ".where('a',neq('c')).select('b')",
    TRIANGLE + ".as('m').select('m')",
    PEOPLE + "as('x').out('livesIn').match(__.as('a').in('livesIn').as('b')).select('x','b')",
    PEOPLE + "as('a').out('knows').as('b').match(__.as('b').out('knows').as('a'))",
    PEOPLE + "match(__.as('a').has('n',lt(30)),__.as('a').out('knows').count().as('b'))",
    PEOPLE + "match(__.as('a').out('knows').order().by('name').limit(1).as('b'))",
    PEOPLE
        + "match(__.as('a').repeat(out('knows')).times(2).as('b'),__.as('b').both('knows').as('a'))",
    PEOPLE + "match(__.as('a').bothE('knows').otherV().as('b'),__.as('b').values('n').as('n'))",
    PEOPLE + "match(__.as('a').out('knows').as('b'),not(__.as('b').out('knows').as('a')))",
    PEOPLE
        + "match(__.as('a').out('knows').as('b'),and(__.as('a').out('livesIn').as('c'),__.as('b').out('livesIn').as('c')))",
    PEOPLE
        + "match(__.as('a').has('age'),or(__.as('a').out('knows').as('b'),__.as('a').out('livesIn').as('c')))",
    PEOPLE
        + "match(__.as('a').out('knows').as('b'),__.as('b').match(__.as('b').out('livesIn').as('d'),__.as('d').in('livesIn').as('c')).select('c').as('c')).select('a','c')",
    PEOPLE
        + "not(match(__.as('a').values('age').as('b'),__.as('a').values('n').as('c')).where('b',lt('c')))",
    PEOPLE + "match(__.as('a').out('knows').as('b')).match(__.as('b').out('knows').as('a'))",
  };

  private static final String[] STOCK = {
    TRIANGLE + ".path()",
    TRIANGLE + ".select(all,'c')",
    PEOPLE + "repeat(match(__.as('a').out('knows').as('b')).select('b')).times(2)",
    PEOPLE + "match(__.as('a').out('knows').as('b'),__.as('a').out('knows').select('b').as('c'))",
  };

  private static final String[] BODIES = {
    "out('knows')",
    "in('knows')",
    "both('knows')",
    "out('knows').has('n',lt(60))",
    "outE('knows').has('since',gt(9)).inV()",
    "out('knows').out('knows')",
    "out('knows').dedup()",
    "union(out('knows'),identity())",
  };

  private static SocialGraph social;

  @BeforeClass
  public static void load() {
    social = new SocialGraph(70);
  }

  @AfterClass
  public static void close() {
    social.close();
  }

  private static Map<Object, Long> bag(Traversal.Admin<?, ?> traversal) {
    return traversal.toList().stream()
        .collect(Collectors.groupingBy(result -> (Object) result, Collectors.counting()));
  }

  /** Returns how many different results there are. */
  private static int assertSameBag(String query) {
    Traversal.Admin<?, ?> traversal = SocialGraph.parse(social.g, query);
    Map<Object, Long> actual = bag(traversal);
    assertEquals(query, bag(SocialGraph.parse(social.stock, query)), actual);
    assertTrue(query + " ran as " + traversal, SocialGraph.isNative(traversal));
    return actual.size();
  }

  @Test
  public void eachFormRunsNatively() {
    for (String query : NATIVE) {
      assertTrue(query, assertSameBag(query) > 0);
    }
  }

  @Test
  public void staysStockWhereTheOrderOfPatternsCouldShow() {
    for (String query : STOCK) {
      Traversal.Admin<?, ?> traversal = SocialGraph.parse(social.g, query);
      traversal.applyStrategies();
      assertTrue(query, traversal.toString().contains("MatchStep"));
    }
  }

  @Test
  public void anUnsolvablePatternHasTheStockError() {
    String query =
        PEOPLE + "match(__.as('a').out('knows').as('b'),__.as('c').out('knows').as('b'))";
    Exception stock =
        assertThrows(IllegalStateException.class, SocialGraph.parse(social.stock, query)::toList);
    Exception own =
        assertThrows(IllegalStateException.class, SocialGraph.parse(social.g, query)::toList);
    assertEquals(stock.getMessage(), own.getMessage());
  }

  @Test
  public void aDedupThatMovesIntoTheMatchGivesEachResultOnce() {
    Map<Object, Long> once = bag(SocialGraph.parse(social.stock, TRIANGLE + ".select('a','b')"));
    once.replaceAll((result, count) -> 1L);
    Traversal.Admin<?, ?> traversal =
        SocialGraph.parse(social.g, TRIANGLE + ".dedup('a','b').select('a','b')");
    assertEquals(once, bag(traversal));
    assertTrue(SocialGraph.isNative(traversal));
  }

  @Test
  public void aCycleIsClosedByIntersection() {
    String plan = Explanation.of(SocialGraph.parse(social.g, TRIANGLE));
    assertTrue(plan, plan.contains("intersect(@a.out[knows])"));
    assertTrue(plan, plan.indexOf("intersect(") < plan.indexOf("arrive(@c)"));
  }

  @Test
  public void aPatternIsEnteredFromItsSelectiveEnd() {
    String query =
        "V().match(__.as('p').out('hasCreator').as('w'),__.as('p').out('hasTag').as('t'),"
            + "__.as('t').has('tag','name','tag7'))";
    String plan = Explanation.of(SocialGraph.parse(social.g, query));
    assertTrue(plan, plan.contains("inScanOrder("));
    assertTrue(assertSameBag(query) > 0);
  }

  @Test
  public void itsPlanIsCachedAndSerializable() {
    long before = PlanCache.reuses();
    for (int n = 30; n < 34; n++) {
      assertEquals(bag(knownByOver(n, social.stock)), bag(knownByOver(n, social.g)));
    }
    assertTrue(PlanCache.reuses() > before);
    Traversal.Admin<?, ?> traversal = SocialGraph.parse(social.g, TRIANGLE);
    traversal.applyStrategies();
    Plan plan = ((TendrilNativeStep<?, ?>) traversal.getStartStep()).logicalPlan();
    assertEquals(plan, SerializationUtils.roundtrip(plan));
  }

  private static Traversal.Admin<?, ?> knownByOver(int n, GraphTraversalSource g) {
    return g.V().match(__.as("x").in("knows").as("y"), __.as("y").has("n", P.gt(n))).asAdmin();
  }

  @Test
  public void randomPatternsAgreeWithStock() {
    Random random = new Random(SocialGraph.SEED);
    int answered = 0;
    int queries = Integer.getInteger("tendril.queries", 150);
    for (int i = 0; i < queries; i++) {
      answered += assertSameBag(randomMatch(random)) > 0 ? 1 : 0;
    }
    assertTrue(answered + " had results", answered > queries / 2);
  }

  /** A tree of hops from {@code v0}, and some more patterns among its labels. */
  private static String randomMatch(Random random) {
    int labels = 2 + random.nextInt(2);
    List<String> patterns = new ArrayList<>();
    for (int end = 1; end < labels; end++) {
      patterns.add(hop(random.nextInt(end), end, random));
    }
    for (int more = random.nextInt(4); more > 0; more--) {
      int a = random.nextInt(labels);
      int b = random.nextInt(labels);
      patterns.add(
          switch (random.nextInt(8)) {
            case 0 -> "__.as('v" + a + "').has('n',gt(" + random.nextInt(60) + "))";
            case 1 -> "where('v" + a + "',neq('v" + b + "'))";
            case 2 -> "not(" + hop(a, b, random) + ")";
            case 3 -> "where(" + hop(a, b, random) + ")";
            case 4 -> "or(" + hop(0, a, random) + "," + hop(0, b, random) + ")";
            case 5 -> "__.as('v" + a + "').values('speaks').as('s')";
            default -> hop(a, b, random);
          });
    }
    Collections.shuffle(patterns, random);
    String ending = List.of("", ".count()", ".select('v0','v1')").get(random.nextInt(3));
    return PEOPLE + "limit(25).as('v0').match(" + String.join(",", patterns) + ")" + ending;
  }

  private static String hop(int start, int end, Random random) {
    return "__.as('v"
        + start
        + "')."
        + BODIES[random.nextInt(BODIES.length)]
        + ".as('v"
        + end
        + "')";
  }
}
