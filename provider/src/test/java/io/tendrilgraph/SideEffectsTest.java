package io.tendrilgraph;

import static org.apache.tinkerpop.gremlin.process.traversal.P.within;
import static org.apache.tinkerpop.gremlin.process.traversal.P.without;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SeedStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Side effects on native steps, on a square grid whose edges lead right and down. */
public class SideEffectsTest {
  private static final int SIDE = 30;
  private static final long LAST = SIDE * SIDE - 1;

  private TendrilGraph graph;
  private GraphTraversalSource g;

  @Before
  public void load() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i <= LAST; i++) {
      Vertex vertex = graph.addVertex(T.id, (long) i, "row", i / SIDE);
      if (i % SIDE > 0) {
        vertices.get(i - 1).addEdge("right", vertex);
      }
      if (i >= SIDE) {
        vertices.get(i - SIDE).addEdge("down", vertex);
      }
      vertices.add(vertex);
    }
    graph.tx().commit();
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void aSearchForOnePathDoesNotListThemAll() {
    Traversal.Admin<Vertex, Path> search =
        g.V(0L)
            .aggregate("seen")
            .repeat(__.both().where(without("seen")).aggregate("seen"))
            .until(__.hasId(LAST))
            .path()
            .limit(1)
            .asAdmin();
    assertEquals(2 * SIDE - 1, natively(search).get(0).size());
    BulkSet<Vertex> seen = search.getSideEffects().get("seen");
    assertEquals(SIDE * SIDE, seen.uniqueSize());
    // The number of shortest paths: 58 choose 29.
    assertEquals(30_067_266_499_541_040L, seen.get(g.V(LAST).next()));
  }

  @Test
  public void onlyALazyAggregateMakesItsReaderGoRowByRow() {
    assertFalse(
        plan(g.V(0L).repeat(__.out().where(without("x")).aggregate("x")).times(2))
            .contains("rowByRow(filter"));
    assertTrue(
        plan(g.V(0L).repeat(__.out().where(without("x")).local(__.aggregate("x"))).times(2))
            .contains("rowByRow(filter"));
    assertFalse(
        plan(g.V(0L)
                .out()
                .aggregate("x")
                .out()
                .where(without("x"))
                .local(__.aggregate("y"))
                .cap("y"))
            .contains("rowByRow"));
  }

  @Test
  public void anAggregateOutlivesItsElements() {
    Traversal.Admin<Vertex, Long> query = g.V(0L, 1L, 0L).aggregate("x").count().asAdmin();
    assertEquals(List.of(3L), natively(query));
    g.V().drop().iterate();
    graph.tx().commit();
    assertEquals("{v[0]=2, v[1]=1}", query.getSideEffects().get("x").toString());
  }

  @Test
  public void aSetThatTheCallerTookBeforehandIsFilled() {
    Traversal.Admin<Vertex, Vertex> query = g.V(0L).out().aggregate("x").asAdmin();
    BulkSet<Vertex> set = query.getSideEffects().get("x");
    natively(query);
    assertEquals(2, set.size());
    assertSame(set, query.getSideEffects().get("x"));
  }

  @Test
  public void stockStepsShareTheSideEffects() {
    assertEquals(
        List.of(2, 2),
        g.V(0L).out().aggregate("x").map(t -> t.<BulkSet<?>>sideEffects("x").size()).toList());
    assertEquals(
        List.of(Map.of(0, 1L, 1, 1L)),
        g.V(0L)
            .out()
            .group("m")
            .by(v -> ((Vertex) v).value("row"))
            .by(__.fold().count(Scope.local))
            .out()
            .out()
            .cap("m")
            .toList());
  }

  @Test
  public void aCachedPlanReadsEachQuerysOwnValues() {
    long before = PlanCache.reuses();
    for (int row = 0; row < 5; row++) {
      assertEquals(
          List.of((long) SIDE * row),
          natively(
              g.withSideEffect("rows", IntStream.range(0, row).boxed().toList())
                  .V()
                  .values("row")
                  .where(within("rows"))
                  .count()));
      assertEquals(
          List.of(row + 3),
          natively(
              g.withSideEffect("total", row, Operator.sum)
                  .V(30L, 60L)
                  .aggregate("total")
                  .by("row")
                  .cap("total")));
    }
    assertTrue(PlanCache.reuses() >= before + 6);
  }

  @Test
  public void aNameIsASideEffectOnlyInQueriesThatHaveOne() {
    for (int i = 0; i < 3; i++) {
      assertEquals(List.of(7), natively(g.withSideEffect("a", 7).V(0L).as("a").select("a")));
      assertEquals(g.V(0L).toList(), natively(g.withSideEffect("b", 7).V(0L).as("a").select("a")));
      assertEquals(List.of(8.0), natively(g.withSideEffect("a", 7).V(0L).math("a + 1")));
      assertEquals(
          List.of(7),
          natively(
              g.withSideEffect("a", 7).V(0L).select(__.<Vertex>identity().<Object>constant("a"))));
    }
  }

  @Test
  public void aSubgraphHoldsCopiesOfEdgesAndTheirEnds() {
    Graph copy = (Graph) natively(g.V(0L, 0L, 1L).outE().subgraph("s").cap("s")).get(0);
    assertEquals(4, (long) copy.traversal().E().count().next());
    assertEquals(Map.of(0, 3L, 1, 2L), copy.traversal().V().groupCount().by("row").next());
  }

  @Test
  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  public void aSeededSampleOfEachGroupIsTheStockOne() {
    GraphTraversalSource seeded = g.withStrategies(SeedStrategy.build().seed(5).create());
    Function<GraphTraversalSource, Traversal<?, ?>> query =
        source ->
            source.V().order().by(T.id, Order.desc).group().by("row").by(__.id().sample(2).fold());
    assertEquals(
        query.apply(seeded.withoutStrategies(TendrilNativeStrategy.class)).toList(),
        natively(query.apply(seeded)));
  }

  @Test
  public void aKeyedCountFailsOnARowWithNoKey() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> g.V(0L).groupCount("m").by("missing").cap("m").next())
            .getMessage();
    assertTrue(message, message.startsWith("The provided traverser does not map to a value: v[0]"));
  }

  @Test
  public void groupsAndAggregatesAreChargedToTheBudget() {
    graph.configuration().setProperty(MemoryBudget.SETTING, 100_000);
    assertThrows(QueryLimitException.class, () -> g.E().group().by().next());
    assertThrows(QueryLimitException.class, () -> g.E().local(__.aggregate("x")).count().next());
  }

  @Test
  public void whatASideEffectHoldsBeneathItsKeysIsChargedToo() {
    graph.configuration().setProperty(MemoryBudget.SETTING, 1_000_000);
    List<Traversal<?, ?>> queries =
        List.of(
            g.V().local(__.V().limit(200).group("m").by(T.label).by(__.fold())).count(),
            g.V(0L).local(__.both().both().both().local(__.V().local(__.tree("t")))).count(),
            g.V().local(__.aggregate("x").by(__.union(__.id(), __.V().id()).fold())).count(),
            g.withSideEffect("x", new ArrayList<>()).V().repeat(__.both()).times(5).aggregate("x"));
    for (Traversal<?, ?> query : queries) {
      assertThrows(query.toString(), QueryLimitException.class, query::iterate);
    }
    // A value that replaces the last one takes no more room.
    assertEquals(
        List.of(LAST + 1),
        natively(
            g.V().local(__.group("m").by(T.label).by(__.map(__.V().limit(200).fold()))).count()));
  }

  @Test
  public void aGivenMapGetsItsKeysInTheOrderOfTheRows() {
    Map<Object, Long> counts = new LinkedHashMap<>();
    natively(g.withSideEffect("m", counts).V(90L, 0L, 60L).groupCount("m").by("row"));
    assertEquals(List.of(3, 0, 2), List.copyOf(counts.keySet()));
  }

  @Test
  public void optionalGivesWhatItsChildInjectsFirst() {
    assertEquals(List.of(-1L, 0L), g.V(0L).id().optional(__.inject(-1L)).toList());
    assertEquals(List.of(-1L), g.V(-5L).id().optional(__.inject(-1L)).toList());
  }

  @Test
  public void aGroupAsksAnOptionalInItsValueOnceMoreAtTheEnd() {
    assertEquals(
        Map.of(0, List.of(0L, 1L, 0L)),
        g.V(0L).group().by("row").by(__.optional(__.count()).fold()).next());
  }

  @Test
  public void aModulatorWithAnEffectRunsForEveryPlaceOfEveryPath() {
    assertEquals(
        List.of(Map.of(0L, 2L, 1L, 1L, (long) SIDE, 1L)),
        natively(g.V(0L).out().path().by(__.groupCount("m").by(T.id)).cap("m")));
  }

  @Test
  public void aWhereRunsItsModulatorOnceForEachOperand() {
    assertEquals(
        Map.of(0L, 2L, 1L, 1L),
        g.V(0L)
            .as("a")
            .out("right")
            .where(P.lt("a").or(P.gt("a")))
            .by(__.groupCount("m").by(T.id).id())
            .cap("m")
            .next());
  }

  @Test
  public void seededModulatorsDrawWhatStockStepsDraw() {
    Supplier<Traversal<?, Object>> drawn = () -> __.both().sample(1).id();
    List<Function<GraphTraversal<?, Vertex>, Traversal<?, ?>>> endings =
        List.of(
            rows -> rows.path().by(drawn.get()),
            rows -> rows.where(P.lt("a")).by(drawn.get()),
            rows -> rows.math("a + _").by(drawn.get()),
            rows -> rows.group().by("row").by(__.order().by(drawn.get()).fold()));
    GraphTraversalSource seeded = g.withStrategies(SeedStrategy.build().seed(3).create());
    @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
    GraphTraversalSource stock = seeded.withoutStrategies(TendrilNativeStrategy.class);
    for (Function<GraphTraversal<?, Vertex>, Traversal<?, ?>> ending : endings) {
      assertEquals(
          ending.apply(stock.V().limit(40).as("a").both()).toList(),
          ending.apply(seeded.V().limit(40).as("a").both()).toList());
    }
  }

  private static <E> List<E> natively(Traversal<?, E> query) {
    List<E> results = query.toList();
    assertNotNull(query.toString(), PlanCache.soleStep(query.asAdmin()));
    return results;
  }

  private static String plan(Traversal<?, ?> query) {
    natively(query);
    return query.toString();
  }
}
