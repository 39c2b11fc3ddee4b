package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.ConflictException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.After;
import org.junit.Test;

/** Two transactions that each find nothing to merge with, and each add the vertex. */
public class MergeRaceTest {
  private static final int ROUNDS = 25;

  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();
  private final ExecutorService threads = Executors.newFixedThreadPool(2);

  @After
  public void close() {
    threads.shutdownNow();
    graph.close();
  }

  @Test
  public void oneIdGivesOneVertex() throws Exception {
    race(round -> Map.of(T.id, round % 2 == 0 ? (Object) (1000L + round) : "user" + round));
  }

  @Test
  public void oneUniqueKeyGivesOneVertex() throws Exception {
    g.call("tendril.index.create", Map.of("label", "user", "property", "mail", "unique", true))
        .iterate();
    graph.tx().commit();
    race(round -> Map.of(T.label, "user", "mail", "user" + round));
  }

  private void race(IntFunction<Map<Object, Object>> searches) throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      Map<Object, Object> search = searches.apply(round);
      CyclicBarrier bothAdded = new CyclicBarrier(2);
      Callable<Object> merging = () -> mergeWithRetry(search, bothAdded);
      List<Future<Object>> ids = threads.invokeAll(List.of(merging, merging));
      assertEquals(ids.get(0).get(), ids.get(1).get());
      assertEquals(round + 1L, (long) g.V().count().next());
      graph.tx().rollback();
      if (round % 10 == 0) {
        graph.checkpoint();
      }
    }
    assertEquals(ROUNDS, graph.statistics().conflicts());
  }

  private Object mergeWithRetry(Map<Object, Object> search, CyclicBarrier bothAdded)
      throws Exception {
    Object id = g.mergeV(search).id().next();
    bothAdded.await(1, TimeUnit.MINUTES);
    try {
      graph.tx().commit();
    } catch (ConflictException lost) {
      id = g.mergeV(search).id().next();
      graph.tx().commit();
    }
    return id;
  }
}
