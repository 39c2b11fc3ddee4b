package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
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
  private final Operands entries;
  private final @Nullable Evaluator rest;

  MapEvaluator(MapOf node, Scope scope) {
    this.node = node;
    execution = scope.execution();
    entries = new Operands(node.exprs(), scope);
    rest = node.rest() == null ? null : scope.compile(node.rest());
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>(entries.size() * 2);
    for (int i = 0; i < entries.size(); i++) {
      if (!put(map, i, entries.get(i).evaluate(cell, value, path))) {
        return Expr.NOTHING;
      }
    }
    if (rest != null) {
      putRest(map, rest.evaluate(cell, value, path));
    }
    return map;
  }

  @Override
  public boolean isPure() {
    return entries.arePure() && (rest == null || rest.isPure());
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Column[] columns = entries.evaluateBatch(rows);
    if (rest != null) {
      rest.evaluateBatch(rows, out);
    }
    for (int row = 0; row < rows.size(); row++) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>(columns.length * 2);
      boolean complete = true;
      for (int i = 0; complete && i < columns.length; i++) {
        complete = put(map, i, columns[i].get(row));
      }
      if (complete && rest != null) {
        putRest(map, out.get(row));
      }
      out.set(row, complete ? map : Expr.NOTHING);
    }
  }

  /** Returns false if the entry is missing and the row therefore has no map. */
  private boolean put(Map<String, @Nullable Object> map, int index, @Nullable Object result) {
    if (result != Expr.NOTHING) {
      map.put(node.keys().get(index), execution.object(result));
      return true;
    }
    if (node.whenMissing() == MapOf.WhenMissing.GIVE_NULL) {
      map.put(node.keys().get(index), null);
    }
    return node.whenMissing() != MapOf.WhenMissing.GIVE_NOTHING;
  }

  private static void putRest(Map<String, @Nullable Object> map, @Nullable Object result) {
    if (result instanceof Map<?, ?> more) {
      more.forEach(
          (key, value) -> {
            if (!map.containsKey(String.valueOf(key))) {
              map.put(String.valueOf(key), value);
            }
          });
    }
  }
}
