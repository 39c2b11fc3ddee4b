package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.value.PathNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link KeyOf}. */
final class KeyEvaluator implements Evaluator {
  private final Execution execution;
  private final Operands parts;

  KeyEvaluator(KeyOf node, Scope scope) {
    execution = scope.execution();
    parts = new Operands(node.exprs(), scope);
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    @Nullable Object[] key = new Object[parts.size()];
    for (int i = 0; i < key.length; i++) {
      key[i] = execution.identity(parts.get(i).evaluate(cell, value, path));
      if (key[i] == Expr.NOTHING) {
        return Expr.NOTHING;
      }
    }
    return Arrays.asList(key);
  }

  @Override
  public boolean isPure() {
    return parts.arePure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Column[] columns = parts.evaluateBatch(rows);
    for (int row = 0; row < rows.size(); row++) {
      out.set(row, keyAt(columns, row));
    }
  }

  private Object keyAt(Column[] columns, int row) {
    @Nullable Object[] key = new Object[columns.length];
    for (int i = 0; i < key.length; i++) {
      if (columns[i].type(row) == Column.ABSENT) {
        return Expr.NOTHING;
      }
      key[i] = execution.identity(columns[i].get(row));
    }
    return Arrays.asList(key);
  }
}
