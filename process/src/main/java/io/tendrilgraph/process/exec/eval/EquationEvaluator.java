package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.gremlin.Formula;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Equation;
import io.tendrilgraph.process.value.PathNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates an {@link Equation}. In a batch, no number is boxed. */
final class EquationEvaluator implements Evaluator {
  private final Execution execution;
  private final List<String> names;
  private final Formula formula;
  private final Operands operands;
  private final double[] variables;
  private final double[] stack;

  EquationEvaluator(Equation node, Scope scope) {
    execution = scope.execution();
    names = node.variables();
    formula = Formula.of(node.text(), names);
    operands = new Operands(node.operands(), scope);
    variables = new double[names.size()];
    stack = new double[formula.stackSize()];
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    for (int i = 0; i < variables.length; i++) {
      Object operand = operands.get(i).evaluate(cell, value, path);
      if (operand == Expr.NOTHING) {
        return Expr.NOTHING;
      }
      variables[i] = toDouble(i, operand);
    }
    return formula.evaluate(variables, stack);
  }

  @Override
  public boolean isPure() {
    return operands.arePure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Column[] columns = operands.evaluateBatch(rows);
    for (int row = 0; row < rows.size(); row++) {
      if (readVariables(columns, row)) {
        out.setDouble(row, formula.evaluate(variables, stack));
      } else {
        out.setAbsent(row);
      }
    }
  }

  private boolean readVariables(Column[] columns, int row) {
    for (int i = 0; i < variables.length; i++) {
      Column column = columns[i];
      if (column.type(row) == Column.ABSENT) {
        return false;
      }
      variables[i] = column.isNumber(row) ? column.asDouble(row) : toDouble(i, column.get(row));
    }
    return true;
  }

  private double toDouble(int variable, @Nullable Object operand) {
    if (operand instanceof Number number) {
      return number.doubleValue();
    }
    Object found = execution.object(operand);
    // Clients match on TinkerPop's wording.
    throw new IllegalStateException(
        "The variable "
            + names.get(variable)
            + " for math() step must resolve to a Number - it is instead of type "
            + (found == null ? "null" : found.getClass().getName())
            + " with value "
            + found);
  }
}
