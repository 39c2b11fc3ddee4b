package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.value.Cells;
import org.jspecify.annotations.Nullable;

/** Evaluates function calls, and the expressions that choose what else is evaluated. */
final class ControlEvaluators {
  private ControlEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(FunctionCall.class, ControlEvaluators::functionCall);
    table.expr(Compose.class, ControlEvaluators::compose);
    table.expr(Case.class, ControlEvaluators::caseOf);
    table.expr(ShortCircuit.class, ControlEvaluators::shortCircuit);
    table.expr(FirstNotNull.class, ControlEvaluators::firstNotNull);
    table.expr(Truth.class, ControlEvaluators::truth);
    table.expr(Failure.class, ControlEvaluators::failure);
  }

  static Evaluator functionCall(FunctionCall node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = scope.compileAll(node.operands());
    @Nullable Object[] values = new Object[evaluators.length];
    boolean acceptsRefs = node.function().acceptsRefs();
    return (cell, value, path) -> {
      for (int i = 0; i < values.length; i++) {
        Object operand = evaluators[i].evaluate(cell, value, path);
        values[i] = acceptsRefs ? operand : execution.object(operand);
      }
      return node.function().apply(values, execution);
    };
  }

  static Evaluator compose(Compose node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator first = scope.compile(node.target());
    Evaluator second = scope.compile(node.expr());
    return (cell, value, path) -> {
      Object found = first.evaluate(cell, value, path);
      if (found == Expr.NOTHING || (found == null && node.passesNull())) {
        return found;
      }
      long newCell = execution.cellOf(found);
      Object newValue = newCell == Cells.VALUE ? found : null;
      return second.evaluate(newCell, newValue, execution.moved(null, newCell, newValue));
    };
  }

  static Evaluator caseOf(Case node, Scope scope) {
    RowTest[] tests =
        node.conditions().stream().map(each -> scope.compile(each)).toArray(RowTest[]::new);
    Evaluator[] evaluators = scope.compileAll(node.results());
    Evaluator fallback = scope.compile(node.otherwise());
    return (cell, value, path) -> {
      for (int i = 0; i < tests.length; i++) {
        if (tests[i].test(cell, value, path)) {
          return evaluators[i].evaluate(cell, value, path);
        }
      }
      return fallback.evaluate(cell, value, path);
    };
  }

  static Evaluator shortCircuit(ShortCircuit node, Scope scope) {
    Evaluator first = scope.compile(node.left());
    Evaluator second = scope.compile(node.right());
    return (cell, value, path) -> {
      Object result = first.evaluate(cell, value, path);
      return node.decides().holds(result) ? result : second.evaluate(cell, value, path);
    };
  }

  static Evaluator firstNotNull(FirstNotNull node, Scope scope) {
    Evaluator[] evaluators = scope.compileAll(node.exprs());
    return (cell, value, path) -> {
      for (Evaluator evaluator : evaluators) {
        Object result = evaluator.evaluate(cell, value, path);
        if (result != null && result != Expr.NOTHING) {
          return result;
        }
      }
      return Expr.NOTHING;
    };
  }

  static Evaluator truth(Truth node, Scope scope) {
    RowTest test = scope.compile(node.condition());
    return test::test;
  }

  static Evaluator failure(Failure node, Scope scope) {
    return (cell, value, path) -> {
      throw QueryException.invalid(node.message());
    };
  }
}
