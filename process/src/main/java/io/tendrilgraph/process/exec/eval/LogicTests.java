package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.jspecify.annotations.Nullable;

/** Runs the conditions that combine other conditions, or test an expression. */
final class LogicTests {
  private LogicTests() {}

  static void register(OperatorTable table) {
    table.condition(Junction.class, LogicTests::junction);
    table.condition(Not.class, LogicTests::not);
    table.condition(IsTrue.class, LogicTests::isTrue);
    table.condition(Truthy.class, LogicTests::truthy);
    table.condition(HasResult.class, LogicTests::hasResult);
    table.condition(ValueMatches.class, LogicTests::valueMatches);
    table.condition(BinaryTest.class, LogicTests::binaryTest);
    table.condition(IsKind.class, LogicTests::isKind);
  }

  static RowTest junction(Junction node, Scope scope) {
    RowTest[] tests = new RowTest[node.conditions().size()];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = scope.compile(node.conditions().get(i));
    }
    return new RowTest() {
      @Override
      public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
        for (RowTest test : tests) {
          if (test.test(cell, value, path) != node.all()) {
            return !node.all();
          }
        }
        return node.all();
      }

      @Override
      public void keep(Batch rows, boolean[] scratch) {
        if (!node.all()) {
          RowTest.super.keep(rows, scratch);
          return;
        }
        for (RowTest test : tests) {
          test.keep(rows, scratch);
        }
      }
    };
  }

  static RowTest not(Not node, Scope scope) {
    RowTest test = scope.compile(node.condition());
    return (cell, value, path) -> !test.test(cell, value, path);
  }

  static RowTest isTrue(IsTrue node, Scope scope) {
    Evaluator evaluator = scope.compile(node.expr());
    return (cell, value, path) ->
        evaluator.evaluate(cell, value, path) instanceof Boolean truth && truth;
  }

  static RowTest truthy(Truthy node, Scope scope) {
    Evaluator evaluator = scope.compile(node.expr());
    return (cell, value, path) -> node.rule().holds(evaluator.evaluate(cell, value, path));
  }

  static RowTest hasResult(HasResult node, Scope scope) {
    Evaluator evaluator = scope.compile(node.expr());
    return (cell, value, path) -> evaluator.evaluate(cell, value, path) != Expr.NOTHING;
  }

  static RowTest valueMatches(ValueMatches node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator evaluator = scope.compile(node.expr());
    Predicate<@Nullable Object> predicate = node.test().compile();
    return (cell, value, path) -> {
      Object result = evaluator.evaluate(cell, value, path);
      return result != Expr.NOTHING && predicate.test(execution.object(result));
    };
  }

  static RowTest binaryTest(BinaryTest node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator first = scope.compile(node.left());
    Evaluator second = scope.compile(node.right());
    boolean isEquality = node.relation() == Compare.eq || node.relation() == Compare.neq;
    return (cell, value, path) -> {
      Object a = first.evaluate(cell, value, path);
      Object b = second.evaluate(cell, value, path);
      if (a == Expr.NOTHING || b == Expr.NOTHING) {
        return false;
      }
      if (isEquality && a instanceof ElementRef && b instanceof ElementRef) {
        return a.equals(b) == (node.relation() == Compare.eq);
      }
      return node.relation().test(execution.object(a), execution.object(b));
    };
  }

  static RowTest isKind(IsKind node, Scope scope) {
    return (cell, value, path) -> cell != Cells.VALUE && Cells.kind(cell) == node.kind();
  }
}
