package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.HeapSize;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression that builds a list or a map, charged to the budget as if nothing in it were shared.
 * Otherwise {@code [a, a]}, taken sixty times over, would cost nothing until something read it all.
 *
 * @param always whether to charge a result that cannot share anything too, as one that is kept
 *     while others are made
 */
public record Charged(Expr container, boolean always) implements Expr {
  public Charged(Expr container) {
    this(container, false);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Evaluator evaluator = container.compile(scope);
    MemoryBudget.Holding holding = scope.execution().budget().open();
    return (cell, value, trail) -> {
      Object result = evaluator.evaluate(cell, value, trail);
      if (always || mayShare(result instanceof Map<?, ?> map ? map.values() : result)) {
        holding.set(HeapSize.asItem(result));
      }
      return result;
    };
  }

  private static boolean mayShare(@Nullable Object members) {
    int nested = 0;
    if (members instanceof Collection<?> all && all.size() > 1) {
      for (Object member : all) {
        nested += member == null || member instanceof String || member instanceof Number ? 0 : 1;
      }
    }
    return nested > 1;
  }

  @Override
  public List<Expr> parts() {
    return List.of(container);
  }

  @Override
  public String toString() {
    return container.toString();
  }
}
