package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.expr.DrawnItems;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link DrawnItems}, with the draws that Gremlin's steps make. */
final class DrawnItemsEvaluator implements Evaluator {
  private final @Nullable Integer count;
  private final @Nullable Seed seed;
  private final Execution execution;

  DrawnItemsEvaluator(DrawnItems node, Scope scope) {
    count = node.count();
    seed = node.seed();
    execution = scope.execution();
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (value instanceof Map<?, ?> map) {
      if (takesAll(map.size())) {
        return map;
      }
      Map<@Nullable Object, @Nullable Object> drawn = new LinkedHashMap<>();
      draw(map.entrySet()).forEach(entry -> drawn.put(entry.getKey(), entry.getValue()));
      return drawn;
    }
    Object list = value != null && value.getClass().isArray() ? IteratorUtils.asList(value) : value;
    if (list instanceof Collection<?> items) {
      return takesAll(items.size()) ? items : draw(items);
    }
    return Cells.result(cell, value);
  }

  private boolean takesAll(int size) {
    return count != null && size <= count;
  }

  private <I> List<I> draw(Collection<I> items) {
    List<I> left = new ArrayList<>(items);
    Random random = execution.random(seed);
    if (count == null) {
      for (I item : left) {
        // Gremlin asks this of what it orders, even at random.
        if (item != null && !(item instanceof Comparable)) {
          throw new ClassCastException(
              "order(local) cannot shuffle a "
                  + item.getClass().getName()
                  + ", which is not Comparable");
        }
      }
      Collections.shuffle(left, random);
      return left;
    }
    List<I> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      execution.poll();
      drawn.add(left.remove(random.nextInt(left.size())));
    }
    return drawn;
  }
}
