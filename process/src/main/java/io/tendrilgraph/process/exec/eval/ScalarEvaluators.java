package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.expr.ComputedLabelRef;
import io.tendrilgraph.process.plan.expr.Equation;
import io.tendrilgraph.process.plan.expr.Format;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.value.Cells;
import java.util.Map;

/** Evaluates the expressions of Gremlin's steps that make one value of another. */
final class ScalarEvaluators {
  private ScalarEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(UnaryCall.class, ScalarEvaluators::unaryCall);
    table.expr(Equation.class, EquationEvaluator::new);
    table.expr(OrNull.class, OrNullEvaluator::new);
    table.expr(Format.class, FormatEvaluator::new);
    table.expr(ComputedLabelRef.class, ScalarEvaluators::computedLabelRef);
  }

  private static Evaluator.Pure unaryCall(UnaryCall node, Scope scope) {
    UnaryFunction function = node.function();
    Execution execution = scope.execution();
    return (cell, value, path) -> function.apply(execution.object(cell, value), execution);
  }

  private static Evaluator computedLabelRef(ComputedLabelRef node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator keyOf = scope.compile(node.key());
    Evaluator by = scope.compile(node.by());
    return (cell, value, path) -> {
      Object key = execution.object(keyOf.evaluate(cell, value, path));
      Object found = Expr.NOTHING;
      if (key instanceof String label) {
        Expr named =
            node.readsSideEffects() && execution.sideEffects().exists(label)
                ? new SideEffectRef(label)
                : new LabelRef(label, node.pop());
        found = scope.compile(named).evaluate(cell, value, path);
      } else if (key != Expr.NOTHING && value instanceof Map<?, ?> map && map.containsKey(key)) {
        found = map.get(key);
      }
      if (found == null || found == Expr.NOTHING) {
        return found;
      }
      long place = execution.cellOf(found);
      Object object = place == Cells.VALUE ? found : null;
      Object result = by.evaluate(place, object, execution.moved(null, place, object));
      if (result == Expr.NOTHING) {
        // Clients match on TinkerPop's wording.
        throw new IllegalArgumentException(
            "The provided start does not map to a value: "
                + execution.object(found)
                + "->"
                + node.by());
      }
      return result;
    };
  }
}
