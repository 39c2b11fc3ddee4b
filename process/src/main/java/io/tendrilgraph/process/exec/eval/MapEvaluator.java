package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.value.PathNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link MapOf}. */
final class MapEvaluator implements Evaluator {
  private final MapOf node;

  private final Execution execution;
  private final Evaluator[] evaluators;
  private final @Nullable Evaluator restOf;
  private @Nullable Object[][] columns = {};

  MapEvaluator(MapOf node, Scope scope) {
    this.node = node;
    execution = scope.execution();
    evaluators = scope.compileAll(node.exprs());
    restOf = node.rest() == null ? null : scope.compile(node.rest());
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>(evaluators.length * 2);
    for (int i = 0; i < evaluators.length; i++) {
      Object result = evaluators[i].evaluate(cell, value, path);
      if (result == Expr.NOTHING && node.whenMissing() == MapOf.WhenMissing.GIVE_NOTHING) {
        return Expr.NOTHING;
      }
      put(map, i, result);
    }
    if (restOf != null && restOf.evaluate(cell, value, path) instanceof Map<?, ?> more) {
      more.forEach(
          (key, each) -> {
            if (!map.containsKey(String.valueOf(key))) {
              map.put(String.valueOf(key), each);
            }
          });
    }
    return map;
  }

  private void put(Map<String, @Nullable Object> map, int place, @Nullable Object result) {
    if (result != Expr.NOTHING) {
      map.put(node.keys().get(place), execution.object(result));
    } else if (node.whenMissing() == MapOf.WhenMissing.GIVE_NULL) {
      map.put(node.keys().get(place), null);
    }
  }

  @Override
  public boolean gainsByBatch() {
    boolean gains = restOf == null && node.whenMissing() != MapOf.WhenMissing.GIVE_NOTHING;
    for (Evaluator evaluator : evaluators) {
      gains &= evaluator.gainsByBatch();
    }
    return gains;
  }

  @Override
  public void evaluateAll(Batch rows, @Nullable Object[] results) {
    if (!gainsByBatch()) {
      Evaluator.super.evaluateAll(rows, results);
      return;
    }
    if (columns.length == 0 || columns[0].length < rows.size()) {
      columns = new Object[evaluators.length][rows.size()];
    }
    for (int i = 0; i < evaluators.length; i++) {
      evaluators[i].evaluateAll(rows, columns[i]);
    }
    for (int row = 0; row < rows.size(); row++) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>(evaluators.length * 2);
      for (int i = 0; i < evaluators.length; i++) {
        put(map, i, columns[i][row]);
      }
      results[row] = map;
    }
  }
}
