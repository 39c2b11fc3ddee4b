package io.tendrilgraph.process.optimizer.cost;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.PropertyPredicate;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Estimates on 100 people who each know 3 others, in 10 teams, and 25 cities. */
public class RowEstimatorTest {
  private static final double DEGREE = 300.0 / 125;
  private static final Condition PERSON = IndexConditions.label("person");
  private static final Hop OUT =
      new Hop(Direction.OUT, List.of("knows"), ElementKind.VERTEX, false);

  @Rule public final EngineRule engine = new EngineRule();
  private Statistics statistics;
  private RowEstimator estimator;

  @Before
  public void fill() {
    StoreGraph graph = engine.graph();
    graph.createIndex(IndexDefinition.equality(ElementKind.VERTEX, "person", "name").asUnique());
    graph.createIndex(IndexDefinition.equality(ElementKind.VERTEX, "person", "team"));
    graph.createIndex(
        new IndexDefinition(ElementKind.VERTEX, "person", "age", IndexKind.RANGE, false));
    List<Vertex> people = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      people.add(
          graph.addVertex(T.label, "person", "name", "p" + i, "team", i % 10, "age", i, "seat", i));
    }
    for (int i = 0; i < 300; i++) {
      people.get(i / 3).addEdge("knows", people.get(i % 100));
    }
    for (int i = 0; i < 25; i++) {
      graph.addVertex("city");
    }
    graph.tx().commit();
    graph.checkpoint();
    statistics = new Statistics(graph.reader());
    estimator = new RowEstimator(statistics);
  }

  private void assertRows(double expected, Stage stage, double rowsIn) {
    assertEquals(stage.toString(), expected, estimator.rowsOut(stage, rowsIn), 1e-6);
  }

  private static Scan people(String key, Relation relation, Object operand) {
    return new Scan(ElementKind.VERTEX, null, PERSON)
        .where(IndexConditions.property(key, relation, operand));
  }

  private static Seek seek(String key, Relation relation) {
    return new Seek(
        List.of(ElementKind.VERTEX),
        "person",
        List.of(new PropertyPredicate(key, relation, Current.INSTANCE)));
  }

  @Test
  public void statisticsKnowLabelsAndIndexes() {
    assertEquals(3, statistics.meanDegree("knows", "person"), 0);
    assertTrue(statistics.hasAny(ElementKind.VERTEX, "city"));
    assertFalse(statistics.hasAny(ElementKind.EDGE, "city"));
    assertTrue(statistics.hasUniqueIndex(ElementKind.VERTEX, "person", "name"));
    assertFalse(statistics.hasUniqueIndex(ElementKind.VERTEX, "person", "team"));
    assertFalse(statistics.hasEqualityIndex(ElementKind.VERTEX, "person", "age"));
    assertEquals(List.of(0, 99), statistics.extremeValues(ElementKind.VERTEX, "person", "age"));
    assertNull(statistics.extremeValues(ElementKind.VERTEX, "person", "seat"));
  }

  @Test
  public void scansGoByIdsIndexesAndLabels() {
    assertRows(125, new Scan(ElementKind.VERTEX, null, Junction.ALWAYS), 1);
    assertRows(300, new Scan(ElementKind.EDGE, null, Junction.ALWAYS), 1);
    assertRows(200, new Scan(ElementKind.VERTEX, null, PERSON), 2);
    assertRows(0, new Scan(ElementKind.VERTEX, null, IndexConditions.label("robot")), 1);
    assertRows(2, new Scan(ElementKind.VERTEX, List.of(1L, 2L), PERSON), 1);
    assertRows(1, people("name", Relation.EQ, "p7"), 1);
    assertRows(10, people("team", Relation.EQ, 3), 1);
    assertRows(100 * Selectivity.EQUALITY, people("seat", Relation.EQ, 3), 1);
    assertRows(100 * Selectivity.RANGE, people("age", Relation.GT, 3), 1);
    assertRows(0, people("unheardOf", Relation.GT, 3), 1);
  }

  @Test
  public void seeksGiveWhatTheirIndexesLeave() {
    assertRows(5, seek("name", Relation.EQ), 5);
    assertRows(100 * Selectivity.EQUALITY, seek("team", Relation.EQ), 1);
    assertRows(100 * Selectivity.RANGE, seek("age", Relation.LT), 1);
    assertRows(100, seek("seat", Relation.EQ), 1);
  }

  @Test
  public void hopsMultiplyByTheMeanDegree() {
    assertRows(10 * DEGREE, OUT, 10);
    assertRows(2 * DEGREE, new Hop(Direction.BOTH, List.of(), ElementKind.EDGE, false), 1);
    assertRows(0, new Hop(Direction.OUT, List.of("owns"), ElementKind.VERTEX, false), 10);
    assertRows(20, new EdgeEnds(Direction.BOTH), 10);
  }

  @Test
  public void filtersCombineSelectivities() {
    Condition old = IndexConditions.property("age", Relation.GT, 50);
    assertRows(80, new Filter(PERSON), 100);
    assertRows(20, new Filter(new Not(PERSON)), 100);
    assertRows(32, new Filter(Junction.allOf(List.of(PERSON, old))), 100);
    assertRows(88, new Filter(Junction.anyOf(List.of(PERSON, old))), 100);
    assertRows(100, new Filter(IndexConditions.label("knows")), 100);
  }

  @Test
  public void rangesAndAggregatesBoundTheRows() {
    assertRows(7, new Range(3, 10), 100);
    assertRows(2, new Range(3, 10), 5);
    assertRows(0, new Range(3, Range.UNLIMITED), 2);
    assertRows(1, Count.INSTANCE, 0);
    assertRows(1, new Group(List.of(), List.of()), 100);
    assertRows(
        10, new Group(List.of(new Group.Key(new Slot("k", 0), Token.LABEL)), List.of()), 100);
    assertRows(125, new Dedup(Current.INSTANCE), 1e6);
    assertRows(1, new Dedup(Current.INSTANCE), 1);
  }

  @Test
  public void branchesAddUpTheirArms() {
    List<Plan> arms = List.of(Plan.of(OUT), Plan.of());
    assertRows(DEGREE + 1, new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW), 1);
    assertRows(
        0.8 * DEGREE + 0.2,
        new Branch(new Router.IfElse(PERSON, 0, 1), arms, InputMode.EACH_ROW),
        1);
    List<Plan> rare = List.of(Plan.of(new Filter(PERSON)));
    assertRows(8, new FirstMatch(rare, FirstMatch.Mode.EACH_COPY, false), 10);
    assertRows(10, new FirstMatch(rare, FirstMatch.Mode.EACH_COPY, true), 10);
  }

  @Test
  public void loopsAndWalksGrowLevelByLevel() {
    assertRows(DEGREE * DEGREE, loop(new DepthReached(2), null), 1);
    assertRows(DEGREE + DEGREE * DEGREE, loop(new DepthReached(2), Junction.ALWAYS), 1);
    assertTrue(
        Double.isFinite(estimator.rowsOut(loop(new DepthReached(Long.MAX_VALUE), null), 1e18)));
    assertRows(1 + DEGREE + DEGREE * DEGREE, walk(2, Unique.NONE), 1);
    assertRows(125, walk(1000, Unique.GLOBAL), 1);
  }

  private static Loop loop(Condition until, Condition emit) {
    return new Loop(
        Plan.of(OUT), Loop.Gate.OPEN, new Loop.Gate(until, emit), null, InputMode.QUEUE, null);
  }

  private static Walk walk(long max, Unique vertices) {
    Steps steps = new Steps.Edges(EdgeSelector.of(Direction.OUT, List.of("knows")));
    return new Walk(
        steps,
        0,
        max,
        vertices,
        Unique.NONE,
        SearchOrder.BREADTH_FIRST,
        null,
        new RouteSlot(new Slot("route", 0)));
  }

  @Test
  public void anUnknownStageKeepsItsRowsUnlessItKnowsBetter() {
    assertRows(7, new Stage() {}, 7);
    assertRows(14, (EstimatedStage) (unused, rows) -> 2 * rows, 7);
  }

  @Test
  public void aSortGivesNoMoreThanItsLimit() {
    assertRows(
        3, new Sort(List.of(new ByKey("age")), List.of(Order.asc), /* merges= */ false, 3), 100);
  }
}
