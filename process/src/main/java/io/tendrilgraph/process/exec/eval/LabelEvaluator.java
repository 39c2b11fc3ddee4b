package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link LabelRef}: an entry of the current map, or else a label of the path. */
final class LabelEvaluator implements Evaluator.Pure {
  private final Execution execution;
  private final String label;
  private final Pop pop;
  private final boolean required;

  LabelEvaluator(LabelRef node, Scope scope) {
    this(node, scope, /* required= */ false);
  }

  LabelEvaluator(RequiredLabel node, Scope scope) {
    this(node.bound(), scope, /* required= */ true);
  }

  private LabelEvaluator(LabelRef node, Scope scope, boolean required) {
    execution = scope.execution();
    label = node.label();
    pop = node.pop();
    this.required = required;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    if (value instanceof Map<?, ?> map && map.containsKey(label)) {
      return map.get(label);
    }
    PathNode node = PathNode.last(path, label);
    if (node == null) {
      if (required) {
        // Clients match on TinkerPop's wording.
        throw new IllegalArgumentException(
            "Neither the map, sideEffects, nor path has a " + label + "-key");
      }
      return Expr.NOTHING;
    }
    if (pop == Pop.all) {
      return all(node);
    }
    if (pop == Pop.mixed && PathNode.last(node.previous(), label) != null) {
      List<@Nullable Object> all = all(node);
      // TinkerPop takes a first value that is a list for the list of the values so far.
      if (all.get(0) instanceof List<?> first) {
        all.remove(0);
        all.addAll(0, first);
      }
      return all;
    }
    while (pop == Pop.first && PathNode.last(node.previous(), label) != null) {
      node = Objects.requireNonNull(PathNode.last(node.previous(), label));
    }
    return Cells.result(node.cell(), node.value());
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    for (int row = 0; row < rows.size(); row++) {
      boolean readsLast = pop == Pop.last && rows.cell(row) != Cells.VALUE;
      PathNode node = readsLast ? PathNode.last(rows.path(row), label) : null;
      if (node == null) {
        out.set(row, evaluate(rows, row));
      } else {
        out.set(row, node.cell(), node.value());
      }
    }
  }

  private List<@Nullable Object> all(PathNode newest) {
    List<@Nullable Object> all = new ArrayList<>();
    for (PathNode node = newest; node != null; node = PathNode.last(node.previous(), label)) {
      all.add(execution.objectAt(node));
    }
    Collections.reverse(all);
    return all;
  }
}
