package io.tendrilgraph.process.language.json.runtime;

import io.tendrilgraph.process.exec.operator.CustomExpr;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Ranking;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row as a plain value for the response. An element is its id or, in the tree, an object if it is
 * a search hit, has bindings or is to show its path or its sack.
 */
public record ResponseRow(Dialect dialect, RowType shape) implements CustomExpr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, rowPath) -> {
      if (cell == Cells.VALUE) {
        return PlainValues.of(value);
      }
      if (dialect == Dialect.LIST) {
        return id(execution, cell);
      }
      Object row = rowPath == null ? id(execution, cell) : row(execution, cell, rowPath);
      return value instanceof Ranking && !(row instanceof Map) ? hit(row, value) : row;
    };
  }

  private static Object hit(Object id, Object ranking) {
    Map<String, @Nullable Object> hit = new LinkedHashMap<>();
    hit.put(VirtualFields.ID, id);
    HitField.addAll(ranking, hit);
    return hit;
  }

  private Object row(Execution execution, long cell, PathNode rowPath) {
    Map<String, Object> bindings = new LinkedHashMap<>();
    List<Object> path = new ArrayList<>();
    for (PathNode place : PathNode.places(rowPath)) {
      if (PathValue.isLive(execution, place)) {
        place.labels().forEach(name -> bindings.put(name, tagged(execution, place.cell())));
        if (shape.has(RowType.Flag.SHOWS_PATH)) {
          path.add(tagged(execution, place.cell()));
        }
      }
    }
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("current", tagged(execution, cell));
    row.put("bindings", bindings);
    int always = row.size();
    if (shape.has(RowType.Flag.SHOWS_PATH)) {
      row.put("path", path);
    }
    if (shape.has(RowType.Flag.SHOWS_SACK)) {
      row.put("sack", PlainValues.of(PathNode.sack(rowPath)));
    }
    return bindings.isEmpty() && row.size() == always ? id(execution, cell) : row;
  }

  private static Map<String, Object> tagged(Execution execution, long cell) {
    return Map.of(Cells.isVertex(cell) ? "node" : "edge", id(execution, cell));
  }

  private static Object id(Execution execution, long cell) {
    return Objects.requireNonNull(
        PlainValues.of(execution.reader().id(Cells.kind(cell), Cells.ref(cell))));
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH);
  }
}
