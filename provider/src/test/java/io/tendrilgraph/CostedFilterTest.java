package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.step.Explanation;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * Filters and entries that are chosen by cost give the stock answers, and show in an explanation.
 */
public class CostedFilterTest {
  private static final String TAG = "has('tag','name','tag7')";
  private static final String POSTS = "V().hasLabel('post').";
  private static final String FRIENDS_POSTS =
      "V().hasLabel('person').limit(300).out('knows').in('hasCreator').";

  private static final String[] STARTS = {
    "V()",
    "V().hasLabel('post')",
    "V().hasLabel('person').has('n',lt(90))",
    "V().hasLabel('person').as('a')",
    "V().limit(900).out()",
    "E().hasLabel('knows').outV()",
    "V().hasLabel('person').union(outE(),identity())",
  };
  private static final String[] MOVES = {
    "out('knows')",
    "both('knows')",
    "out('hasCreator')",
    "out('hasTag')",
    "out('livesIn')",
    "in('hasCreator')",
    "outE('knows').has('since',lt(9)).inV()",
    "inE('knows','hasCreator').outV()",
    "bothE('knows').has('since',3).bothV()",
    "out('knows').dedup()",
    "has('n',gt(20))",
  };
  private static final String[] FAR_TESTS = {
    TAG,
    "has('person','name',within('person3','person40'))",
    "has('city','name','city2')",
    "hasId(130,90,25)",
    "has('n',5)",
    "values('n').is(5)",
    "hasLabel('city')",
    "has('tag','name','tag0')",
    "has('name',endingWith('77'))",
    "where(out('livesIn').has('name','city3'))",
    "has('name','nobody')",
  };
  private static final String[] FORMS = {
    "where(%s)",
    "not(%s)",
    "where(%s.count().is(gt(1)))",
    "where(%s.skip(1))",
    "where(%s.limit(1).has('n',gt(40)))",
    "%s",
    "%s.count()",
    "%s.groupCount().by('n')",
    "or(%s,has('n',1))",
    "and(out(),%s)",
    "%s.limit(3)",
    "where(out().count().is(gt(1))).where(%s).has('n',lt(70))",
  };

  private static SocialGraph social;

  @BeforeClass
  public static void load() {
    social = new SocialGraph(400);
  }

  @AfterClass
  public static void close() {
    social.close();
  }

  private static String explain(String query) {
    return Explanation.of(SocialGraph.parse(social.g, query));
  }

  /** Checks the answer, the plan that is shown, and that the tags' index was really read. */
  private static void assertStartsAtTag(String shown, String query) {
    assertTrue(explain(query), explain(query).contains(shown));
    assertFalse(social.assertLikeStock(query).isEmpty());
    long before = social.graph.statistics().indexLookups();
    SocialGraph.parse(social.g, query).toList();
    assertTrue(query, social.graph.statistics().indexLookups() > before);
  }

  @Test
  public void aScanIsEnteredFromItsSelectiveEnd() {
    assertStartsAtTag("inScanOrder(", POSTS + "where(out('hasTag')." + TAG + ")");
    assertStartsAtTag("inScanOrder(", POSTS + "as('p').out('hasTag')." + TAG + ".select('p')");
    assertStartsAtTag(
        "inScanOrder(", "V().hasLabel('person').in('hasCreator').out('hasTag')." + TAG + ".path()");
    assertStartsAtTag("forEach[", POSTS + "out('hasTag')." + TAG + ".count()");
  }

  @Test
  public void aSelectiveStartIsKept() {
    for (String query :
        List.of(
            "V().has('person','name','person1').out('knows').has('n',gt(3))",
            POSTS + "where(out('hasCreator').has('n',gt(3)))",
            POSTS + "where(out('hasCreator').has('n',lt(60))).limit(1)")) {
      assertFalse(explain(query), explain(query).contains("inScanOrder("));
      social.assertLikeStock(query);
    }
  }

  @Test
  public void aFilterThatManyRowsReachProbesASet() {
    assertStartsAtTag("among(", "V().limit(2000).where(out('hasTag')." + TAG + ")");
    assertStartsAtTag("not(among(", "V().limit(2000).not(out('hasTag')." + TAG + ")");
    social.assertLikeStock(FRIENDS_POSTS + "where(out('hasTag')." + TAG + ")");
  }

  @Test
  public void aGivenVertexIsAFarEnd() {
    Vertex tag = social.g.V().has("tag", "name", "tag7").next();
    Function<GraphTraversalSource, Traversal.Admin<?, ?>> query =
        g -> g.V().hasLabel("post").where(__.out("hasTag").is(tag)).asAdmin();
    assertTrue(Explanation.of(query.apply(social.g)).contains("inScanOrder("));
    assertEquals(query.apply(social.stock).toList(), query.apply(social.g).toList());
  }

  @Test
  public void theCheapAndSelectiveTestGoesFirst() {
    String query = "V().limit(2000).where(both().both().has('n',gt(1))).where(out('livesIn'))";
    String plan = explain(query);
    assertTrue(plan, plan.indexOf("[livesIn]") < plan.indexOf("both[]"));
    social.assertLikeStock(query);
  }

  @Test
  public void aChildThatCountsItsRowsIsNotReversed() {
    String query = "V().limit(900).where(out('knows').count().is(gt(2)))";
    assertFalse(explain(query).contains("among("));
    assertFalse(social.assertLikeStock(query).isEmpty());
  }

  @Test
  public void noErrorComesOrGoes() {
    List<Object> failure =
        social.assertLikeStock(
            POSTS + "has('odd',startingWith('t')).where(out('hasTag').has('tag','name','none'))");
    assertEquals(List.of(ClassCastException.class), failure);
    assertFalse(
        social
            .assertLikeStock(
                "V().limit(2000).where(out('livesIn')).where(values('odd').is(startingWith('t'))).count()")
            .contains(ClassCastException.class));
  }

  @Test
  public void aSetIsDroppedWhenTheCallerWrites() {
    Vertex tag = social.g.V().has("tag", "name", "tag7").next();
    Vertex last = social.g.V().hasLabel("post").not(__.out().is(tag)).tail().next();
    Traversal.Admin<?, ?> tagged =
        SocialGraph.parse(social.g, "V().limit(9000).where(out('hasTag')." + TAG + ")");
    tagged.next(15);
    Edge added = last.addEdge("hasTag", tag);
    assertTrue(tagged.toList().contains(last));
    added.remove();
  }

  @Test
  public void aQuerySeesItsOwnWritesAsStockStepsDo() {
    String people = "V().hasLabel('person').";
    try (SocialGraph own = new SocialGraph(300);
        SocialGraph oracle = new SocialGraph(300)) {
      for (String query :
          List.of(
              people + "where(out('knows').has('n',5)).property('n',5).id()",
              people + "as('p').out('knows').has('n',7).select('p').property('n',7).id()",
              people
                  + "as('p').out('livesIn').where(__.in('livesIn').has('seen').count().is(lt(3))).select('p').property('seen',1).id()",
              people
                  + "match(__.as('a').out('knows').as('b'),__.as('b').out('knows').as('a')).addE('mutual').from('a').to('b').count()")) {
        List<?> expected = SocialGraph.parse(oracle.stock, query).toList();
        assertFalse(query, expected.isEmpty());
        assertEquals(query, expected, SocialGraph.parse(own.g, query).toList());
      }
    }
  }

  @Test
  public void randomFarEndsAgreeWithStock() {
    Random random = new Random(SocialGraph.SEED);
    int chosen = 0;
    int queries = Integer.getInteger("tendril.queries", 200);
    for (int i = 0; i < queries; i++) {
      String chain =
          pick(MOVES, random) + "." + (random.nextBoolean() ? pick(MOVES, random) + "." : "");
      String query =
          pick(STARTS, random)
              + "."
              + pick(FORMS, random).replace("%s", chain + pick(FAR_TESTS, random));
      social.assertLikeStock(query);
      String plan = explain(query);
      chosen += plan.contains("inScanOrder(") || plan.contains("among(") ? 1 : 0;
    }
    assertTrue(chosen + " were entered from the far end", chosen > queries / 8);
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
