package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.GValue;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.LambdaRestrictionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.VerificationException;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** A remembered plan is used for a query of the same shape, and for no other. */
public class PlanCacheTest {
  private static TendrilGraph graph;
  private static GraphTraversalSource g;

  @BeforeClass
  public static void open() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    Vertex last = null;
    for (int i = 0; i < 6; i++) {
      Vertex next = graph.addVertex(T.id, i, T.label, i % 2 == 0 ? "even" : "odd", "n", i);
      if (last != null) {
        last.addEdge("next", next);
      }
      last = next;
    }
    graph.tx().commit();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  @Test
  public void operandsAreFilledInAnew() {
    assertReused(true, List.of(3), n -> g.V().has("n", n).out().values("n"), 0, 2);
    assertReused(true, List.of(1), n -> g.V(n).in().values("n"), 5, 2);
    assertReused(true, List.of(4, 5), test -> g.V().has("n", test).values("n"), P.eq(0), P.gt(3));
    assertReused(
        true,
        List.of(2),
        n -> g.V(0).repeat(__.out().has("n", P.lt(n))).times(2).values("n"),
        0,
        3);
  }

  @Test
  public void equalOperandsStayApart() {
    Function<List<Integer>, Traversal<?, ?>> query =
        n ->
            g.V(0, 1)
                .choose(
                    __.has("n", n.get(0)),
                    __.has("n", P.neq(n.get(2))).out(),
                    __.has("n", n.get(1)).out().out())
                .values("n");
    assertReused(true, List.of(1, 3), query, List.of(7, 7, 7), List.of(0, 1, 7));
  }

  @Test
  public void otherArgumentsMakeOtherShapes() {
    assertReused(
        false, List.of(1, 3, 5), label -> g.V().hasLabel(label).values("n"), "even", "odd");
    assertReused(false, List.of(0, 1), count -> g.V().limit(count).values("n"), 1, 2);
    assertReused(false, List.of(1L), value -> g.V(0).constant(value), (Object) 1, 1L);
    assertReused(true, List.of(5), bound -> g.V().values("n").is(P.gt(bound)), 0, 4);
  }

  @Test
  public void operandsThatAStrategyMergesAreNotLeftBlank() {
    Function<Integer, Traversal<?, ?>> query =
        n -> g.V().or(__.has("n", n), __.has("n", n + 1)).values("n");
    assertReused(false, List.of(2, 3), query, 0, 2);
    assertReused(true, List.of(4, 5), query, 4, 4);
  }

  @Test
  public void onlyThePredicatesThatAStrategyReadsAreLiteral() {
    Function<List<Integer>, Traversal<?, ?>> query =
        n -> g.V().has("n", P.lt(n.get(0))).where(__.both().count().is(n.get(1))).values("n");
    assertReused(true, List.of(1, 2), query, List.of(2, 2), List.of(3, 2));
    assertReused(false, List.of(0), query, List.of(2, 2), List.of(3, 1));
  }

  @Test
  public void idsAreFilledInAnewUnlessTheyAreComparedAnotherWay() {
    Function<Object, Traversal<?, ?>> query = id -> g.V().out().hasId(id).values("n");
    assertReused(true, List.of(3), query, 2L, 3L);
    assertReused(false, List.of(3), query, 2L, "3");
  }

  @Test
  public void aStockStepIsKeptBetweenCachedPlans() {
    assertReused(
        true,
        List.of(3, 4),
        n ->
            g.V()
                .has("n", P.gt(n))
                .fold()
                .flatMap(all -> all.get().subList(0, n).iterator())
                .as("a")
                .fold()
                .unfold()
                .values("n"),
        1,
        2);
  }

  @Test
  public void stepsChangedBehindTheBytecodeAreSeen() {
    Function<Boolean, Traversal<?, ?>> query =
        narrowed -> {
          GraphTraversal.Admin<Vertex, Vertex> all = g.V().hasLabel("odd").asAdmin();
          if (narrowed) {
            TraversalHelper.addHasContainer(all, new HasContainer("n", P.eq(3)));
          }
          return all.id();
        };
    assertReused(false, List.of(3L), query, false, true);
  }

  /** TinkerPop's vertex programs turn hops round like this. */
  @Test
  public void aHopThatWasTurnedRoundIsSeen() {
    Function<Boolean, Traversal<?, ?>> query =
        turned -> {
          Traversal.Admin<Vertex, Vertex> hop =
              g.V(2).outE("next").has(T.label, "next").inV().asAdmin();
          if (turned) {
            TraversalHelper.getStepsOfClass(VertexStep.class, hop)
                .forEach(VertexStep::reverseDirection);
            TraversalHelper.getStepsOfClass(EdgeVertexStep.class, hop)
                .forEach(EdgeVertexStep::reverseDirection);
          }
          return hop;
        };
    assertReused(false, g.V(1).toList(), query, false, true);
  }

  @Test
  public void aCallersPredicateIsNotKept() {
    P<Integer> changing = P.lt(1);
    for (int i = 0; i < 3; i++) {
      g.V().out().values("n").is(changing).count().next();
    }
    changing.setValue(100);
    assertEquals(Long.valueOf(0), g.V().out().values("n").is(P.lt(1)).count().next());
  }

  private static <X> void assertReused(
      boolean reused, List<?> expected, Function<X, Traversal<?, ?>> query, X first, X then) {
    query.apply(first).toList();
    query.apply(first).toList();
    long before = PlanCache.reuses();
    assertEquals(expected, query.apply(then).toList());
    assertEquals(reused ? 1 : 0, PlanCache.reuses() - before);
  }

  @Test
  public void anySettingChangedThroughTheAdminApiIsSeen() {
    Function<Boolean, Traversal<?, ?>> query =
        early -> {
          Traversal.Admin<?, ?> loop =
              g.V(0).repeat(__.out()).emit().times(2).values("n").asAdmin();
          ((RepeatStep<?>) loop.getSteps().get(1)).emitFirst = early;
          return loop;
        };
    assertReused(false, List.of(0, 1, 2), query, false, true);
  }

  @Test
  public void thePredicateOfAnOptionIsNotKept() {
    Function<P<Integer>, Traversal<?, ?>> query =
        test ->
            g.V(2)
                .choose(__.values("n"))
                .option(test, __.constant("small"))
                .option(Pick.none, __.constant("large"));
    P<Integer> changing = P.lt(1);
    for (int i = 0; i < 3; i++) {
      query.apply(changing).toList();
    }
    changing.setValue(100);
    long before = PlanCache.reuses();
    assertEquals(List.of("large"), query.apply(P.lt(1)).toList());
    assertEquals(List.of("small"), query.apply(changing).toList());
    assertEquals(1, PlanCache.reuses() - before);
  }

  @Test
  public void aCallersListIsNotKept() {
    List<Integer> changing = new ArrayList<>(List.of(1, 2));
    Function<List<Integer>, Traversal<?, ?>> query =
        wanted -> g.V().values("n").is(P.within(wanted));
    for (int i = 0; i < 3; i++) {
      query.apply(changing).toList();
    }
    changing.set(0, 5);
    assertEquals(List.of(1, 2), query.apply(List.of(1, 2)).toList());
    assertEquals(List.of(2, 5), query.apply(changing).toList());
  }

  @Test
  public void aListOfOneIsNotItsItem() {
    assertReused(
        true, List.of(), operand -> g.V().values("n").is(P.eq(operand)), (Object) 3, List.of(3));
  }

  @Test
  public void aMutableConstantIsNotShared() {
    assertReused(
        true,
        List.of(List.of(2)),
        list -> g.V(0).constant(list),
        new ArrayList<>(List.of(1)),
        new ArrayList<>(List.of(2)));
  }

  @Test
  public void valuesAreFilledInAnew() {
    assertReused(true, List.of("b"), value -> g.V(0).out().constant(value), "a", "b");
    assertReused(true, List.of(3, 4), n -> g.inject(n, n + 1).dedup(), 1, 3);
    assertReused(
        true, List.of(Map.of("k", 2.5f)), n -> g.V(0).project("k").by(__.constant(n)), 1.5f, 2.5f);
    try {
      assertReused(
          true,
          List.of("y"),
          name -> g.addV("new").property("name", name).values("name"),
          "name",
          "y");
      assertReused(true, List.of(8), n -> g.V(0).property("m", n).values("m"), 7, 8);
    } finally {
      graph.tx().rollback();
    }
  }

  @Test
  public void valuesThatWereOneObjectAreAnotherShape() {
    Function<List<String>, Traversal<?, ?>> query =
        pair -> g.V(0).union(__.constant(pair.get(0)), __.constant(pair.get(1)));
    assertReused(false, List.of("a", "b"), query, List.of("a", "a"), List.of("a", "b"));
    assertReused(true, List.of("d", "c"), query, List.of("a", "b"), List.of("d", "c"));
  }

  @Test
  public void aBoxedLabelIsNotThatOfAnEarlierQuery() {
    Function<String, Traversal<?, ?>> query =
        label -> g.V(0).addE(GValue.of(null, label)).to(__.V(1)).property("k", label).label();
    try {
      assertReused(false, List.of("b"), query, "a", "b");
    } finally {
      graph.tx().rollback();
    }
  }

  @Test
  public void aLambdaIsRefusedWhereANamedFunctionWasAllowed() {
    GraphTraversalSource strict = g.withStrategies(LambdaRestrictionStrategy.instance());
    record Zero() implements Function<Traverser<Vertex>, Integer> {
      @Override
      public Integer apply(Traverser<Vertex> traverser) {
        return 0;
      }
    }
    assertReused(true, List.of(0), id -> strict.V(id).map(new Zero()), 1, 2);
    assertThrows(VerificationException.class, () -> strict.V(1).map(traverser -> 0).toList());
  }

  @Test
  public void plannedQueriesAreEqualOnlyIfTheirOperandsAre() {
    List<Traversal<?, ?>> planned = new ArrayList<>();
    for (int n : new int[] {1, 1, 1, 2}) {
      Traversal.Admin<?, ?> query = g.V().has("n", n).bothE("next").otherV().asAdmin();
      query.applyStrategies();
      planned.add(query);
    }
    assertNotEquals(planned.get(2), planned.get(3));
    assertEquals(planned.get(0), planned.get(2));
  }

  @Test
  public void nullIsAnotherShape() {
    assertReused(
        false,
        Collections.singletonList(null),
        value -> g.V(0).in().fold().constant(value),
        "a",
        null);
  }

  @Test
  public void theValueOfAPropertyIsFilledInAnew() {
    assertReused(true, List.of(4), n -> g.V().properties().hasValue(n).value(), 0, 4);
  }

  @Test
  public void aViewsFiltersAreFilledInAnew() {
    assertReused(
        true,
        List.of(4, 5),
        n ->
            g.withStrategies(SubgraphStrategy.build().vertices(__.has("n", P.gt(n))).create())
                .V()
                .out()
                .values("n"),
        0,
        2);
    assertReused(
        false,
        List.of(1, 3, 5),
        label ->
            g.withStrategies(SubgraphStrategy.build().vertices(__.hasLabel(label)).create())
                .V()
                .values("n"),
        "even",
        "odd");
    Function<String, GraphTraversalSource> tenant =
        name ->
            g.withStrategies(
                PartitionStrategy.build()
                    .partitionKey("tenant")
                    .writePartition(name)
                    .readPartitions(name)
                    .create());
    try {
      assertReused(
          true, List.of("b"), name -> tenant.apply(name).addV("new").values("tenant"), "a", "b");
      assertReused(true, List.of(1L), name -> tenant.apply(name).V().count(), "a", "b");
      Function<String, Traversal<?, ?>> merge =
          name -> tenant.apply(name).mergeV(new HashMap<>(Map.of("n", 9))).values("tenant");
      assertReused(false, List.of("b"), merge, "a", "b");
      assertReused(true, List.of("a"), merge, "a", "a");
    } finally {
      graph.tx().rollback();
    }
  }
}
