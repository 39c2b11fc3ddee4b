package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.PathItems;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates {@link PathItems}. The prefix that consecutive rows share is converted once. */
final class PathItemsEvaluator implements Evaluator {
  private final Execution execution;
  private final Evaluator[] ring;
  private final boolean sharesPrefixes;
  private @Nullable PathNode prefix;
  private List<@Nullable Object> prefixItems = List.of();
  private int prefixLength;

  PathItemsEvaluator(PathItems node, Scope scope) {
    execution = scope.execution();
    ring = scope.compileAll(node.ring());
    sharesPrefixes = Trait.arePure(node.allTraits());
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Sharing is identity.
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (path == null) {
      return List.of();
    }
    if (!sharesPrefixes || path.previous() != prefix) {
      List<@Nullable Object> items = new ArrayList<>();
      int length = 0;
      for (PathNode place : PathNode.places(path.previous())) {
        add(items, place, length++);
      }
      prefix = path.previous();
      prefixItems = items;
      prefixLength = length;
    }
    List<@Nullable Object> items = new ArrayList<>(prefixLength + 1);
    items.addAll(prefixItems);
    add(items, path, prefixLength);
    return items;
  }

  private void add(List<@Nullable Object> items, PathNode place, int position) {
    Object item =
        ring.length == 0
            ? execution.objectAt(place)
            : ring[position % ring.length].evaluate(
                place.cell(), place.value(), execution.moved(null, place.cell(), place.value()));
    if (item != Expr.NOTHING) {
      items.add(execution.object(item));
    }
  }
}
