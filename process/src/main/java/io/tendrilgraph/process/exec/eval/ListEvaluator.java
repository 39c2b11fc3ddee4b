package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link ListOf}. An item that has no result is null. */
final class ListEvaluator implements Evaluator {
  private final Execution execution;
  private final Operands items;

  ListEvaluator(ListOf node, Scope scope) {
    execution = scope.execution();
    items = new Operands(node.items(), scope);
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    List<@Nullable Object> list = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      list.add(item(items.get(i).evaluate(cell, value, path)));
    }
    return list;
  }

  @Override
  public boolean isPure() {
    return items.arePure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Column[] columns = items.evaluateBatch(rows);
    for (int row = 0; row < rows.size(); row++) {
      List<@Nullable Object> list = new ArrayList<>(columns.length);
      for (Column column : columns) {
        list.add(item(column.get(row)));
      }
      out.setObject(row, list);
    }
  }

  private @Nullable Object item(@Nullable Object result) {
    return result == Expr.NOTHING ? null : execution.object(result);
  }
}
