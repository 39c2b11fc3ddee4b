package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.EachItem;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates an {@link EachItem}. */
final class EachItemEvaluator implements Evaluator {
  private final EachItem node;
  private final Execution execution;
  private final Evaluator list;
  private final Evaluator body;
  private final MemoryBudget.Reservation reservation;

  EachItemEvaluator(EachItem node, Scope scope) {
    this.node = node;
    execution = scope.execution();
    list = scope.compile(node.list());
    body = scope.compile(node.body());
    reservation = execution.budget().open();
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (!(list.evaluate(cell, value, path) instanceof Collection<?> items)) {
      return Expr.NOTHING;
    }
    List<@Nullable Object> results = new ArrayList<>();
    long index = 0;
    long bytes = 0;
    for (Object item : items) {
      execution.poll();
      PathNode outer = node.index() == null ? path : node.index().bind(path, Cells.VALUE, index++);
      Object result = body.evaluate(cell, value, execution.bind(node.item(), outer, item));
      if (result != Expr.NOTHING) {
        results.add(execution.object(result));
        bytes += HeapSize.of(result);
        reservation.set(bytes);
      }
    }
    return results;
  }
}
