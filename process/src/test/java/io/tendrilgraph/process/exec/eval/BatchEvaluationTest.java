package io.tendrilgraph.process.exec.eval;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Evaluation by the batch gives the results and the errors of evaluation row by row. */
public class BatchEvaluationTest {
  private static final long SEED = Long.getLong("tendril.seed", 20260101);
  private static final int ROUNDS = 1500;

  @Rule public final EngineRule engine = new EngineRule();

  private final Random random = new Random(SEED);
  private final RandomExpressions make = new RandomExpressions(random);

  @Before
  public void fill() {
    System.out.println("BatchEvaluationTest: tendril.seed=" + SEED);
    make.fill(engine.graph());
  }

  /** Hides that an expression is pure, so that it is evaluated row by row. */
  private record Singly(Expr expr) implements CustomExpr {
    @Override
    public Evaluator compile(Scope scope) {
      Evaluator evaluator = scope.compile(expr);
      return new Evaluator() {
        @Override
        public Object evaluate(long cell, Object value, PathNode path) {
          return evaluator.evaluate(cell, value, path);
        }
      };
    }
  }

  @Test
  public void expressions() {
    int batched = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Expr expr = make.expr(random.nextInt(4));
      Scope scope = scope();
      Evaluator evaluator = scope.compile(expr);
      Column column = new Column();
      // Later batches find what earlier ones left in the evaluator.
      for (int batch = 0; batch < 3; batch++) {
        Batch rows = make.rows(1 + random.nextInt(80));
        if (evaluator.tryEvaluateBatch(rows, column)) {
          batched++;
          for (int row = 0; row < rows.size(); row++) {
            assertEquals(expr.toString(), scope.compile(expr).evaluate(rows, row), column.get(row));
          }
        }
      }
    }
    assertTrue("Only " + batched + " batches were evaluated whole", batched > 2 * ROUNDS);
  }

  @Test
  public void conditions() {
    for (int round = 0; round < ROUNDS; round++) {
      Condition condition = make.condition(random.nextInt(4));
      RowTest test = scope().compile(condition);
      assertTrue(condition.toString(), test.isPure());
      for (int batch = 0; batch < 3; batch++) {
        Batch rows = make.rows(1 + random.nextInt(80));
        boolean[] marks = new boolean[rows.size()];
        Object expected = outcome(() -> rowsWhere(rows, row -> test.test(rows, row)));
        Object marked =
            outcome(
                () -> {
                  test.testAll(rows, marks);
                  return rowsWhere(rows, row -> marks[row]);
                });
        Object kept =
            outcome(
                () -> {
                  test.keep(rows, marks);
                  return rowsWhere(rows, row -> true);
                });
        assertEquals(condition.toString(), expected, marked);
        assertEquals(condition.toString(), expected, kept);
      }
    }
  }

  /** The rows that come before an error count too, since a consumer may stop among them. */
  @Test
  public void operators() {
    Slot slot = new Slot("assigned", 2);
    List<Function<Expr, Plan>> plans =
        List.of(
            expr -> Plan.of(new Project(expr)),
            expr -> Plan.of(new Assign(slot, expr), new Project(new Singly(new SlotRef(slot)))),
            expr -> Plan.of(new Dedup(expr)),
            expr -> Plan.of(sort(List.of(new ByKey("text"), expr), Order.desc, 3)));
    for (int round = 0; round < ROUNDS; round++) {
      Expr expr = make.expr(random.nextInt(3));
      Function<Expr, Plan> plan = make.pick(plans);
      Batch rows = make.rows(1 + random.nextInt(round % 10 == 0 ? 600 : 60));
      Tracking tracking = make.pick(List.of(Tracking.BINDINGS, Tracking.PATH));
      Demand demand = make.pick(List.of(Demand.EXACT, Demand.BAG));
      assertEquals(
          plan.apply(expr).toString(),
          run(plan.apply(new Singly(expr)), rows, tracking, demand),
          run(plan.apply(expr), rows, tracking, demand));
    }
  }

  @Test
  public void valuesOfOneKey() {
    for (int round = 0; round < 200; round++) {
      String key = make.pick(RandomExpressions.KEYS);
      Batch rows = make.rows(1 + random.nextInt(600));
      // Two keys are read row by row.
      Plan singly = Plan.of(new Values(List.of(key, "unused")));
      assertEquals(
          key,
          run(singly, rows, Tracking.BINDINGS, Demand.EXACT),
          run(Plan.of(new Values(List.of(key))), rows, Tracking.BINDINGS, Demand.EXACT));
    }
  }

  @Test
  public void sortsAsItsComparatorDoes() {
    List<Comparator<Object>> orders =
        List.of(
            Order.asc,
            Order.desc,
            Ordering.ASCENDING,
            Ordering.DESCENDING,
            new ValueOrder(StandardRules.INSTANCE, /* descending= */ true));
    for (int round = 0; round < 300; round++) {
      Comparator<Object> order = make.pick(orders);
      // Gremlin's order is not transitive where large longs and doubles meet.
      List<Object> pool =
          RandomExpressions.NUMBERS.stream()
              .filter(n -> !(order instanceof Order && Math.abs(((Number) n).doubleValue()) > 1e9))
              .toList();
      List<Object> values = new ArrayList<>();
      Batch rows = new Batch();
      for (int row = random.nextInt(400); row >= 0; row--) {
        values.add(make.pick(pool));
        rows.add(Cells.VALUE, values.get(values.size() - 1), 1, null);
      }
      int limit = 1 + random.nextInt(random.nextBoolean() ? 5 : 500);
      values.sort(order);
      assertEquals(
          values.stream().limit(limit).map(value -> List.of(Cells.VALUE, value, 1L)).toList(),
          run(
              Plan.of(sort(List.of(Current.INSTANCE), order, limit)),
              rows,
              Tracking.NOTHING,
              Demand.EXACT));
    }
  }

  @Test
  public void dedupAndMergeGoByEquals() {
    Batch rows = new Batch();
    for (int copy = 0; copy < 3; copy++) {
      RandomExpressions.NUMBERS.forEach(number -> rows.add(Cells.VALUE, number, 1, null));
    }
    assertEquals(
        RandomExpressions.NUMBERS.stream().map(number -> List.of(Cells.VALUE, number, 1L)).toList(),
        run(Plan.of(new Dedup(Current.INSTANCE)), rows, Tracking.NOTHING, Demand.EXACT));
    assertEquals(
        RandomExpressions.NUMBERS.stream().map(number -> List.of(Cells.VALUE, number, 3L)).toList(),
        run(Plan.of(new MergeRows(1000)), rows, Tracking.NOTHING, Demand.EXACT));
  }

  private static Stage sort(List<Expr> keys, Comparator<Object> order, long limit) {
    return new Sort(keys, Collections.nCopies(keys.size(), order), /* merges= */ false, limit);
  }

  private Scope scope() {
    return engine.scope(Tracking.BINDINGS);
  }

  /** The rows that a plan gives, and then its error if it has one. */
  private List<Object> run(Plan plan, Batch rows, Tracking tracking, Demand demand) {
    Batch input = new Batch();
    input.addAll(rows);
    Feed feed = new Feed();
    feed.offer(input);
    Operator operator = engine.scope(tracking).open(plan, feed, demand);
    List<Object> results = new ArrayList<>();
    try {
      for (Batch out = operator.next(); out != null; out = operator.next()) {
        results.addAll(rowsWhere(out, row -> true));
      }
    } catch (RuntimeException failure) {
      results.add(describe(failure));
    }
    return results;
  }

  private static List<Object> rowsWhere(Batch rows, IntPredicate wanted) {
    List<Object> found = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (wanted.test(row)) {
        found.add(Arrays.asList(rows.cell(row), rows.value(row), rows.bulk(row)));
      }
    }
    return found;
  }

  private static Object outcome(Supplier<Object> work) {
    try {
      return work.get();
    } catch (RuntimeException failure) {
      return describe(failure);
    }
  }

  /** Hot code gets a cast's exception from the JVM without its message. */
  private static String describe(RuntimeException failure) {
    return failure instanceof ClassCastException || failure instanceof NullPointerException
        ? failure.getClass().getName()
        : failure.toString();
  }
}
