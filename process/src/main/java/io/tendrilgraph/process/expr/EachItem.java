package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Trail;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of {@code body}'s results, one for each item of a list. An item for which it gives nothing
 * is left out. Anything but a list gives nothing.
 *
 * @param index where the body finds the item's place, from 0
 */
public record EachItem(Expr list, Slot item, @Nullable Slot index, Expr body) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator listOf = list.compile(scope);
    Evaluator resultOf = body.compile(scope);
    MemoryBudget.Holding holding = execution.budget().open();
    return (cell, value, trail) -> {
      if (!(listOf.evaluate(cell, value, trail) instanceof Collection<?> items)) {
        return NOTHING;
      }
      List<@Nullable Object> results = new ArrayList<>();
      long place = 0;
      long bytes = 0;
      for (Object each : items) {
        execution.poll();
        Trail outer = index == null ? trail : index.bind(trail, Cells.VALUE, place++);
        Object result = resultOf.evaluate(cell, value, item.bind(execution, outer, each));
        if (result != NOTHING) {
          results.add(execution.object(result));
          bytes += HeapSize.of(result);
          holding.set(bytes);
        }
      }
      return results;
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(list, body);
  }

  @Override
  public String toString() {
    return "each(" + item + " in " + list + "," + body + ")";
  }
}
