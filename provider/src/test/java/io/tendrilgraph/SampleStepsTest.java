package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.junit.ClassRule;
import org.junit.Test;

/** {@code tail}, {@code timeLimit}, and the steps that draw random numbers. */
public class SampleStepsTest {
  @ClassRule public static final StockComparison GRAPH = new StockComparison();

  @Test
  public void tail() {
    GRAPH.assertNative(
        """
        V().tail()
        V().tail(0)
        V().tail(9).path()
        V().both().both().barrier().tail(7)
        V().repeat(both()).times(5).tail(40).id()
        V().local(both().tail(2))
        V(1).repeat(both().tail(2)).times(3).path()
        V().union(out().tail(1),in().tail(2))
        """);
  }

  @Test
  public void aSeedGivesTheStockResults() {
    String queries =
        """
        V().both().coin(0.5)
        V().repeat(both()).times(7).coin(0.3).count()
        V().local(both().coin(0.6).limit(1))
        V().filter(both().coin(0.3))
        V().both().map(both().coin(0.3))
        V().both().both().sample(5)
        V().both().sample(20)
        V().sample(0)
        V().both().sample(3).by('age')
        E().sample(2).by('weight').count()
        V().local(bothE().sample(1).by('weight'))
        V().project('a','b').by(both().sample(1))
        V(1).repeat(both().sample(1)).times(5).path()
        V().repeat(both().coin(0.7)).times(2)
        V().union(out().coin(0.5),in().coin(0.5))
        V().both().order().by(shuffle)
        V().order().by('age',shuffle).limit(2)
        V().order().by(shuffle).by(label)
        V().order().by('age').by(shuffle)
        V().local(both().order().by(shuffle).limit(1))
        V().local(both().fold()).sample(local,2)
        V().valueMap().sample(local,2)
        V().sample(local,0)
        V().local(both().path().map(unfold().fold()).sample(local,1).limit(1))
        V().local(both().fold()).order(local).by(shuffle)
        V().valueMap().order(local).by(shuffle)
        V().local(both().id().fold()).order(local).by(shuffle)
        """;
    for (int seed = 0; seed < 3; seed++) {
      GRAPH.assertNative(
          queries.replaceAll("(?m)^(?=.)", "withStrategies(SeedStrategy(seed:" + seed + "))."));
    }
  }

  @Test
  public void whatChanceCannotChange() {
    GRAPH.assertNative(
        """
        V().both().coin(1.0)
        V().both().coin(0.0)
        V().both().sample(12)
        V().both().sample(5).count()
        V().sample(5).dedup().count()
        V().sample(0)
        V().both().order().by(shuffle).id().order()
        """);
  }

  /** A share that is off by the tolerance is ten standard deviations away. */
  @Test
  public void everyCopyIsAsLikelyAtEveryPlaceOfASample() {
    int draws = 10_000;
    List<Integer> items = List.of(0, 1, 1, 1, 2, 3, 4, 4, 5, 6);
    List<List<Object>> samples =
        GRAPH
            .g()
            .inject(Collections.nCopies(draws, items))
            .unfold()
            .local(__.unfold().barrier().sample(3).fold())
            .toList();
    assertEquals(draws, samples.size());
    for (int item = 0; item <= 6; item++) {
      Integer wanted = item;
      double share = Collections.frequency(items, wanted) / 10.0;
      assertEquals(
          share,
          samples.stream().filter(sample -> sample.get(0).equals(wanted)).count() / (double) draws,
          0.046);
      assertEquals(
          share,
          samples.stream().mapToInt(sample -> Collections.frequency(sample, wanted)).sum()
              / (3.0 * draws),
          0.025);
    }
  }

  @Test
  public void aSampleOfHugeBulksIsQuick() {
    assertEquals(3, GRAPH.g().V().repeat(__.both().barrier()).times(40).sample(3).toList().size());
  }

  @Test
  public void aWeightMustBeANumber() {
    String message =
        assertThrows(IllegalStateException.class, () -> GRAPH.g().V().sample(1).by("name").toList())
            .getMessage();
    assertEquals("Traverser v[1] does not evaluate to a number with value(name)", message);
  }

  @Test
  public void timeLimit() throws InterruptedException {
    GRAPH.assertNative(
        """
        V().timeLimit(0)
        V().both().timeLimit(600000).path()
        V().repeat(timeLimit(0).both()).times(3)
        """);
    Traversal<?, ?> slowlyRead = GRAPH.g().V().timeLimit(1);
    assertTrue(slowlyRead.hasNext());
    slowlyRead.next();
    Thread.sleep(5);
    assertEquals(List.of(), slowlyRead.toList());
  }
}
