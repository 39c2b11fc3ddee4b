package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.PropertyKeys;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link ValueMap}. */
final class ValueMapEvaluator implements Evaluator.Pure {
  private final ValueMap node;

  private final Execution execution;
  private final PropertyKeys wanted;
  private final Evaluator id;
  private final Evaluator label;
  private final int capacity;
  private final boolean withId;
  private final boolean withLabel;
  private @Nullable Refs refs;

  /** The numbers of the named keys, and a batch's values under each. */
  private final int[] columnKeys;

  private final Column[] columns;

  ValueMapEvaluator(ValueMap node, Scope scope) {
    this.node = node;
    List<String> keys = node.keys();
    wanted = new PropertyKeys(keys);
    capacity = keys.isEmpty() ? 16 : 2 * (keys.size() + node.tokens().size());
    withId = node.tokens().contains(T.id);
    withLabel = node.tokens().contains(T.label);
    columnKeys = new int[keys.size()];
    columns = new Column[keys.size()];
    execution = scope.execution();
    id = scope.compile(Token.ID);
    label = scope.compile(Token.LABEL);
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return cell == Cells.VALUE
        ? ofObject((Element) Objects.requireNonNull(value))
        : ofStored(cell, -1);
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (refs == null) {
      refs = new Refs();
      Arrays.setAll(columns, i -> new Column());
    }
    ElementKind kind = node.keys().isEmpty() ? null : rows.copyRefs(refs);
    if (kind == null) {
      Evaluator.Pure.super.evaluateBatch(rows, out);
      return;
    }
    GraphReader reader = execution.reader();
    for (int i = 0; i < columns.length; i++) {
      columnKeys[i] = reader.nameId(node.keys().get(i));
      reader.values(kind, refs, columnKeys[i], columns[i]);
    }
    for (int row = 0; row < rows.size(); row++) {
      out.set(row, ofStored(rows.cell(row), row));
    }
  }

  /** Takes the values from a row of the columns or, with -1, from the store. */
  private Object ofStored(long cell, int row) {
    GraphReader reader = execution.reader();
    int[] found = wanted.of(reader, cell);
    // Only a live element has keys of its own to put in order.
    boolean surelyLive = node.keys().size() != 1 && found.length > 0;
    if (!surelyLive && !reader.isLive(Cells.kind(cell), Cells.ref(cell))) {
      return Expr.NOTHING;
    }
    Map<Object, @Nullable Object> map = new LinkedHashMap<>(capacity);
    if (withId) {
      map.put(T.id, id.evaluate(cell, null, null));
    }
    if (withLabel) {
      map.put(T.label, label.evaluate(cell, null, null));
    }
    for (int key : found) {
      Object stored =
          row < 0
              ? reader.value(Cells.kind(cell), Cells.ref(cell), key)
              : columns[ArrayUtils.indexOf(columnKeys, key)].get(row);
      if (stored != Expr.NOTHING) {
        map.put(reader.name(key), Cells.isVertex(cell) ? asList(stored) : stored);
      }
    }
    return map;
  }

  private static List<@Nullable Object> asList(@Nullable Object found) {
    if (found instanceof MultipleValues many) {
      return new ArrayList<>(many.values());
    }
    List<@Nullable Object> one = new ArrayList<>(1);
    one.add(found);
    return one;
  }

  private Map<Object, @Nullable Object> ofObject(Element element) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    boolean isProperty = element instanceof VertexProperty;
    for (T token : node.tokens()) {
      if (token == T.id || (token == T.label) != isProperty) {
        map.put(token, token.apply(element));
      }
    }
    Map<String, List<@Nullable Object>> values = new LinkedHashMap<>();
    element
        .properties(node.keys().toArray(new String[0]))
        .forEachRemaining(
            p -> values.computeIfAbsent(p.key(), key -> new ArrayList<>()).add(p.value()));
    values.forEach((key, all) -> map.put(key, element instanceof Vertex ? all : all.get(0)));
    return map;
  }
}
