package io.tendrilgraph.process.exec.subquery;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.RefElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/** How much work a nested plan does for a batch, as a condition inside it sees. */
public class NestedPlansTest {
  private static final Stage OUT = new Hop(Direction.OUT, List.of(), ElementKind.VERTEX, false);

  @org.junit.Rule public final EngineRule engine = new EngineRule();

  /** Passes every row but one, on which it fails, and counts its calls and its rows. */
  private static final class Probe implements CustomCondition, RowTest.Pure {
    private static final long serialVersionUID = 1L;
    private int calls;
    private int rows;
    private long failsOn = Cells.VALUE;

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);
    }

    @Override
    public RowTest compile(Scope scope) {
      return this;
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      calls++;
      return passes(cell);
    }

    @Override
    public void testBatch(Batch batch, boolean[] passed) {
      calls++;
      for (int row = 0; row < batch.size(); row++) {
        passed[row] = passes(batch.cell(row));
      }
    }

    private boolean passes(long cell) {
      rows++;
      if (cell == failsOn) {
        throw new ArithmeticException();
      }
      return true;
    }
  }

  private final Probe probe = new Probe();
  private final Stage probed = new Filter(probe);

  /** Adds vertices that each have an edge to a new one of their own. */
  private List<Vertex> pairs(int count) {
    List<Vertex> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      starts.add(engine.graph().addVertex());
      starts.get(i).addEdge("e", engine.graph().addVertex());
    }
    return starts;
  }

  private static Batch rowsOn(List<Vertex> vertices) {
    Batch rows = new Batch();
    vertices.forEach(vertex -> rows.add(((RefElement) vertex).ref(), null, 1, null));
    return rows;
  }

  private Evaluator first(Stage... stages) {
    return engine.scope(Tracking.NOTHING).compile(new FirstResult(Plan.of(stages)));
  }

  private static List<Object> evaluate(Evaluator evaluator, List<Vertex> vertices) {
    Column out = new Column();
    assertTrue(evaluator.tryEvaluateBatch(rowsOn(vertices), out));
    return IntStream.range(0, vertices.size()).mapToObj(out::get).toList();
  }

  @Test
  public void aBatchGoesThroughThePlanTogether() {
    List<Object> counts = evaluate(first(OUT, probed, Count.INSTANCE), pairs(200));
    assertEquals(Collections.nCopies(200, 1L), counts);
    assertEquals(1, probe.calls);
  }

  @Test
  public void anElementIsEvaluatedOnceUntilTheGraphChanges() {
    List<Vertex> two = pairs(2);
    List<Vertex> many = IntStream.range(0, 100).mapToObj(i -> two.get(i % 2)).toList();
    Evaluator count = first(OUT, probed, Count.INSTANCE);
    assertEquals(Collections.nCopies(100, 1L), evaluate(count, many));
    assertEquals(1L, count.evaluate(rowsOn(two), 1));
    assertEquals(2, probe.rows);
    two.get(0).addEdge("e", two.get(1));
    assertEquals(List.of(2L, 1L), evaluate(count, two));
  }

  @Test
  public void elementsThatNeverRecurAreSoonNotRemembered() {
    List<Vertex> all = pairs(3000);
    Evaluator count = first(OUT, probed, Count.INSTANCE);
    evaluate(count, all);
    probe.rows = 0;
    evaluate(count, all.subList(2900, 3000));
    assertTrue(probe.rows + " were evaluated again", probe.rows > 80);
  }

  @Test
  public void aRememberedListIsCopiedForEachRow() {
    Stage fold = new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE));
    List<Object> lists =
        evaluate(first(OUT, probed, fold), Collections.nCopies(10, pairs(1).get(0)));
    assertEquals(1, probe.rows);
    assertEquals(lists.get(0), lists.get(9));
    assertNotSame(lists.get(0), lists.get(9));
    assertNotSame(lists.get(8), lists.get(9));
  }

  @Test
  public void aSearchForOneRowStopsEarlyInLongLists() {
    List<Vertex> starts = pairs(10);
    Vertex hub = starts.get(0);
    for (int i = 0; i < 30_000; i++) {
      hub.addEdge("e", starts.get(1 + i % 9));
    }
    assertFalse(evaluate(first(OUT, probed), starts).contains(Expr.NOTHING));
    assertTrue(probe.rows + " rows", probe.rows < 10_000);
    probe.rows = 0;
    assertNotSame(Expr.NOTHING, evaluate(first(OUT, OUT, probed), starts).get(0));
    assertTrue(probe.rows + " rows", probe.rows < 100);
  }

  @Test
  public void anErrorIsRaisedOnlyForItsOwnRow() {
    List<Vertex> starts = pairs(20);
    probe.failsOn = ((RefElement) starts.get(3).vertices(Direction.OUT).next()).ref();
    BatchSubquery subquery =
        BatchSubquery.open(Plan.of(OUT, probed), engine.scope(Tracking.NOTHING), Demand.BAG);
    subquery.begin(rowsOn(starts));
    for (int row = 0; row < 3; row++) {
      assertEquals(5, subquery.from(row, 5).count());
    }
    assertThrows(ArithmeticException.class, () -> subquery.from(3, 1).count());
  }
}
