package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the conditions that combine other conditions, or test an expression's result. */
final class LogicTests {
  private LogicTests() {}

  static void register(OperatorTable table) {
    table.condition(Junction.class, JunctionTest::new);
    table.condition(Not.class, (node, scope) -> new NotTest(scope.compile(node.condition())));
    table.condition(BinaryTest.class, BinaryRowTest::new);
    table.condition(
        IsTrue.class,
        (node, scope) -> new RuleTest(scope.compile(node.expr()), Boolean.TRUE::equals));
    table.condition(
        HasResult.class,
        (node, scope) ->
            new RuleTest(scope.compile(node.expr()), result -> result != Expr.NOTHING));
    table.condition(
        Truthy.class, (node, scope) -> new RuleTest(scope.compile(node.expr()), node.rule()));
    table.condition(ValueMatches.class, LogicTests::valueMatches);
  }

  static RowTest[] compileAll(List<Condition> conditions, Scope scope) {
    RowTest[] tests = new RowTest[conditions.size()];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = scope.compile(conditions.get(i));
    }
    return tests;
  }

  private static RowTest valueMatches(ValueMatches node, Scope scope) {
    Execution execution = scope.execution();
    ValueTest test = node.test();
    Predicate<@Nullable Object> predicate = test.compile();
    return new MatchTest(
        scope.compile(node.expr()),
        new ColumnPredicate(test, predicate, result -> predicate.test(execution.object(result))),
        new Column());
  }

  private record NotTest(RowTest operand) implements RowTest {
    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      return !operand.test(cell, value, path);
    }

    @Override
    public boolean isPure() {
      return operand.isPure();
    }

    @Override
    public void testBatch(Batch rows, boolean[] passed) {
      operand.testBatch(rows, passed);
      for (int row = 0; row < rows.size(); row++) {
        passed[row] = !passed[row];
      }
    }
  }

  /** Tests a result as it is: it may be missing, or an element's ref. */
  private record RuleTest(Evaluator operand, Truthy.Rule rule, Column results) implements RowTest {
    RuleTest(Evaluator operand, Truthy.Rule rule) {
      this(operand, rule, new Column());
    }

    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      return rule.holds(operand.evaluate(cell, value, path));
    }

    @Override
    public boolean isPure() {
      return operand.isPure();
    }

    @Override
    public void testBatch(Batch rows, boolean[] passed) {
      results.reserve(rows.size());
      operand.evaluateBatch(rows, results);
      for (int row = 0; row < rows.size(); row++) {
        passed[row] = rule.holds(results.get(row));
      }
    }
  }

  private record MatchTest(Evaluator operand, ColumnPredicate predicate, Column results)
      implements RowTest {
    @Override
    public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
      return predicate.test(operand.evaluate(cell, value, path));
    }

    @Override
    public boolean isPure() {
      return operand.isPure();
    }

    @Override
    public void testBatch(Batch rows, boolean[] passed) {
      results.reserve(rows.size());
      operand.evaluateBatch(rows, results);
      predicate.test(results, rows.size(), passed);
    }
  }
}
