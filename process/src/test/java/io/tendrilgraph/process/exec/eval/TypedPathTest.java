package io.tendrilgraph.process.exec.eval;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.function.ComparisonKernel;
import io.tendrilgraph.process.function.NumberKernel;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.step.RuntimeOptimizer;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Operators read properties by the batch, and keep numbers unboxed. */
public class TypedPathTest {
  private static final int COUNT = 200;
  private static final Expr AGE = new ByKey("age");

  @Rule public final EngineRule engine = new EngineRule();

  private int singleReads;

  /** The vertex with the ref n has the age n. */
  @Before
  public void fill() {
    for (int age = 0; age < COUNT; age++) {
      engine.graph().addVertex("age", age, "parity", age % 2L, "half", age / 2.0);
    }
    engine.graph().tx().commit();
    engine.graph().checkpoint();
  }

  @Test
  public void valuesAndProjectionsBoxNothing() {
    Map<String, Object> ofThird = Map.of("age", 3, "parity", 1L, "half", 1.5);
    ofThird.forEach(
        (key, expected) -> {
          for (Stage stage : List.of(new Values(List.of(key)), new Project(new ByKey(key)))) {
            Column column = new Column();
            column.reserve(COUNT);
            open(Demand.BAG, stage).next().copyCurrent(column);
            assertEquals(expected, column.get(3));
            assertFalse(column.hasObjects());
          }
        });
    assertEquals(0, singleReads);
  }

  @Test
  public void filtersReadByTheBatch() {
    Condition young = new HasProperty("age", new GremlinTest(P.lt(2)));
    Condition old = new ValueMatches(AGE, new GremlinTest(P.lte(COUNT - 2)));
    assertAges(List.of(0, 1, COUNT - 1), new Filter(Junction.anyOf(List.of(young, new Not(old)))));
  }

  @Test
  public void sortsReadByTheBatch() {
    assertAges(
        List.of(COUNT - 1, COUNT - 3),
        new Sort(List.of(new ByKey("parity"), AGE), List.of(Order.desc, Order.desc), false, 2));
  }

  @Test
  public void dedupReadsByTheBatch() {
    assertAges(List.of(0, 1), new Dedup(new ByKey("parity")));
  }

  @Test
  public void assignmentsAndSlotsReadByTheBatch() {
    Slot slot = new Slot("s", 0);
    assertAges(
        List.of(7),
        new Assign(slot, AGE),
        new Filter(new ValueMatches(new SlotRef(slot), new GremlinTest(P.eq(7)))));
  }

  @Test
  public void aGuardKeepsItsRowsFromWhatWouldFail() {
    Condition odd = new HasProperty("parity", new GremlinTest(P.eq(1)));
    Expr quotient =
        new FunctionCall(new RandomExpressions.Divide(), List.of(AGE, new ByKey("parity")));
    Condition isFive = new ValueMatches(quotient, new GremlinTest(P.eq(5)));
    Expr guarded = new Case(List.of(odd), List.of(quotient), new Constant(0));
    assertAges(List.of(5), new Filter(new ValueMatches(guarded, new GremlinTest(P.eq(5)))));
    assertAges(
        List.of(5), new Filter(new Not(Junction.anyOf(List.of(new Not(odd), new Not(isFive))))));
  }

  @Test
  public void aConsumerThatStopsEarlyMeetsNoLaterError() {
    // The first row has no result, and the third fails.
    Expr expr =
        new Case(
            List.of(ageIs(0), ageIs(1)),
            List.of(new ByKey("unknown"), AGE),
            new Failure("too far"));
    Operator operator = open(Demand.EXACT, new Project(expr));
    assertEquals(1, operator.next().value(0));
    assertThrows(QueryException.class, operator::next);
  }

  @Test
  public void aKernelTakesTheNumbers() {
    Noisy less = new Noisy();
    assertAges(
        List.of(0, 1),
        new Filter(new IsTrue(new FunctionCall(less, List.of(AGE, new Constant(1.5))))));
    assertEquals(0, less.calls);
  }

  @Test
  public void aBatchNeverRepeatsASideEffect() {
    Noisy less = new Noisy();
    Expr call = new FunctionCall(less, List.of(AGE, new Constant("not a number")));
    Evaluator evaluator = engine.scope(Tracking.NOTHING).compile(call);
    assertFalse(evaluator.tryEvaluateBatch(vertices(), new Column()));
    assertEquals(0, less.calls);
  }

  @Test
  public void largeResultsAreNotMadeABatchAtATime() {
    int[] calls = {0};
    TotalFunction large =
        (operands, context) -> {
          calls[0]++;
          return "x".repeat(600_000);
        };
    Evaluator evaluator = engine.scope(Tracking.NOTHING).compile(new FunctionCall(large, AGE));
    assertFalse(evaluator.tryEvaluateBatch(vertices(), new Column()));
    assertEquals(2, calls[0]);
  }

  /** A less-than whose calls can be noticed, as those of a function that warns can. */
  private static final class Noisy implements ScalarFunction {
    private static final long serialVersionUID = 1L;
    private int calls;

    @Override
    public Object apply(Object[] operands, GraphContext context) {
      calls++;
      return false;
    }

    @Override
    public NumberKernel kernel() {
      return ComparisonKernel.of(Relation.LT, /* negated= */ false);
    }
  }

  private static Condition ageIs(int age) {
    return new HasProperty("age", new GremlinTest(P.eq(age)));
  }

  private void assertAges(List<Integer> expected, Stage... stages) {
    List<Integer> ages = new ArrayList<>();
    RowReader rows = new RowReader(open(Demand.BAG, stages));
    while (rows.advance()) {
      ages.add((int) rows.cell());
    }
    assertEquals(expected, ages);
    assertEquals(0, singleReads);
  }

  private static Batch vertices() {
    Batch rows = new Batch();
    for (int ref = 0; ref < COUNT; ref++) {
      rows.add(ref, null, 1, null);
    }
    return rows;
  }

  private Operator open(Demand demand, Stage... stages) {
    GraphReader reader =
        proxy(
            GraphReader.class,
            (self, method, arguments) -> {
              singleReads += method.getName().equals("value") ? 1 : 0;
              return method.invoke(engine.graph().reader(), arguments);
            });
    RefGraph graph =
        proxy(
            RefGraph.class,
            (self, method, arguments) ->
                method.getName().equals("reader")
                    ? reader
                    : method.invoke(engine.graph(), arguments));
    Feed feed = new Feed();
    feed.offer(vertices());
    return PhysicalPlanner.begin(
            graph, Tracking.BINDINGS, new MemoryBudget(graph), RuntimeOptimizer.STANDARD)
        .open(Plan.of(stages), feed, demand);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
