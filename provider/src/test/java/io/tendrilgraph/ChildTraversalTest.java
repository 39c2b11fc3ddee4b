package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** Child traversals that get many rows at once give the stock steps' answers. */
public class ChildTraversalTest {
  private static final String[] STARTS = {
    "V().hasLabel('person')",
    "V().hasLabel('person').limit(60).as('a').both('knows')",
    "V().hasLabel('person').as('a').out('livesIn')",
    "V().limit(150).as('a')",
    "V().hasLabel('person').limit(50).as('a').union(identity(),outE(),values('age'))",
  };

  private static final String[] MOVES = {
    "out('knows')",
    "both('knows')",
    "in('hasCreator')",
    "out('livesIn')",
    "in('hasTag')",
    "outE('knows').has('since',gt(10)).inV()",
    "has('n',lt(50))",
    "has('n',lt(3))",
    "hasLabel('person')",
    "has('age')",
    "hasNot('age')",
    "where(out('knows').has('age',gt(50)))",
    "not(out('knows'))",
    "dedup()",
    "limit(3)",
    "order().by('n').limit(2)",
  };

  private static final String[] MOVES_WITH_LABEL = {"select('a')", "where(neq('a'))"};

  private static final String[] ENDINGS = {
    "identity()",
    "count()",
    "count().is(gt(2))",
    "count().is(0)",
    "count().is(within(1,3))",
    "dedup().count()",
    "limit(2).count()",
    "values('age')",
    "values('speaks')",
    "values('name').fold()",
    "values('n').dedup().count()",
    "fold()",
    "coalesce(values('age'),out('livesIn'),constant(0))",
    "outE('knows').map(inV().values('age')).fold()",
    "values('n').sum()",
    "emit().repeat(out('livesIn')).count()",
    "limit(1)",
    "groupCount().by('n')",
    "order().by('name',desc).limit(2).values('name').fold()",
  };

  private static final String[] PARENTS = {
    "filter(%s)",
    "not(%s)",
    "map(%s)",
    "project('x','y').by(%s).by(constant(1))",
    "local(%s)",
    "flatMap(%s)",
    "coalesce(%s,values('name'))",
    "or(is(7),%s)",
    "dedup().by(%s)",
  };

  private static SocialGraph social;

  @BeforeClass
  public static void load() {
    social = new SocialGraph(120);
  }

  @AfterClass
  public static void close() {
    social.close();
  }

  @Test
  public void randomChildrenAgreeWithStock() {
    Random random = new Random(SocialGraph.SEED);
    int answered = 0;
    int queries = Integer.getInteger("tendril.queries", 400);
    for (int i = 0; i < queries; i++) {
      String start = pick(STARTS, random);
      StringBuilder child = new StringBuilder("__.");
      for (int moves = random.nextInt(4); moves > 0; moves--) {
        boolean readsLabel = start.contains("as(") && random.nextInt(5) == 0;
        child.append(pick(readsLabel ? MOVES_WITH_LABEL : MOVES, random)).append('.');
      }
      child.append(pick(ENDINGS, random));
      String query = start + "." + pick(PARENTS, random).replace("%s", child);
      List<Object> expected = SocialGraph.answer(SocialGraph.parse(social.stock, query));
      if (!expected.isEmpty() && !(expected.get(0) instanceof Class)) {
        social.assertLikeStock(query);
        answered++;
      }
    }
    assertTrue(answered + " had results", answered > queries / 2);
  }

  @Test
  public void aLastHopToALabelAgreesWithStock() {
    for (String test :
        List.of(
            "where(out('knows').as('a'))",
            "where(both().as('a'))",
            "where(__.as('a').in('knows').as('b'))",
            "where(out('knows').out('knows').as('a'))",
            "where(not(__.in('knows').as('a')))")) {
      String query = "V().hasLabel('person').as('a').out('knows').both('knows').as('b')." + test;
      assertFalse(query, social.assertLikeStock(query).isEmpty());
    }
  }

  @Test
  public void aChildThatFailsOnOneRowFailsTheQuery() {
    for (String parent : List.of("local(%s)", "map(%s)")) {
      String query =
          "V().hasLabel('person')."
              + parent.replace("%s", "out('knows').project('s').by('speaks')");
      assertEquals(List.of(IllegalStateException.class), social.assertLikeStock(query));
    }
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
