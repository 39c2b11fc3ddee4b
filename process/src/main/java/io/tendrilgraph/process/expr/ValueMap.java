package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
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

/** An element's properties as {@code valueMap()} gives them, led by some of its tokens. */
public record ValueMap(List<String> keys, List<T> tokens) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    return new Maker(scope);
  }

  private final class Maker implements Evaluator {
    private final Execution execution;
    private final PropertyKeys wanted = new PropertyKeys(keys);
    private final Evaluator id;
    private final Evaluator label;
    private final int capacity = keys.isEmpty() ? 16 : 2 * (keys.size() + tokens.size());
    private final boolean withId = tokens.contains(T.id);
    private final boolean withLabel = tokens.contains(T.label);
    private final Refs refs = new Refs();

    /** The numbers of the named keys, and a batch's values under each. */
    private final int[] columnKeys = new int[keys.size()];

    private final @Nullable Object[][] columns = new Object[keys.size()][0];

    Maker(Scope scope) {
      execution = scope.execution();
      id = Token.ID.compile(scope);
      label = Token.LABEL.compile(scope);
    }

    @Override
    public Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail) {
      return cell == Cells.VALUE
          ? ofObject((Element) Objects.requireNonNull(value))
          : ofStored(cell, -1);
    }

    @Override
    public boolean gainsByBatch() {
      return !keys.isEmpty();
    }

    @Override
    public void evaluateAll(Rows rows, @Nullable Object[] results) {
      ElementKind kind = keys.isEmpty() ? null : rows.copyRefs(refs);
      if (kind == null) {
        Evaluator.super.evaluateAll(rows, results);
        return;
      }
      GraphReader reader = execution.reader();
      for (int i = 0; i < columns.length; i++) {
        columnKeys[i] = reader.nameId(keys.get(i));
        columns[i] = ObjectArrays.grow(columns[i], rows.size(), 0);
        reader.values(kind, refs, columnKeys[i], columns[i]);
      }
      for (int row = 0; row < rows.size(); row++) {
        results[row] = ofStored(rows.cell(row), row);
      }
    }

    /** Takes the values from a row of the columns or, with -1, from the store. */
    private Object ofStored(long cell, int row) {
      GraphReader reader = execution.reader();
      int[] found = wanted.of(reader, cell);
      // Only a live element has keys of its own to put in order.
      boolean surelyLive = keys.size() != 1 && found.length > 0;
      if (!surelyLive && !reader.isLive(Cells.kind(cell), Cells.ref(cell))) {
        return NOTHING;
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
                : columns[ArrayUtils.indexOf(columnKeys, key)][row];
        if (stored != NOTHING) {
          map.put(reader.name(key), Cells.isVertex(cell) ? asList(stored) : stored);
        }
      }
      return map;
    }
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
    for (T token : tokens) {
      if (token == T.id || (token == T.label) != isProperty) {
        map.put(token, token.apply(element));
      }
    }
    Map<String, List<@Nullable Object>> values = new LinkedHashMap<>();
    element
        .properties(keys.toArray(new String[0]))
        .forEachRemaining(
            p -> values.computeIfAbsent(p.key(), key -> new ArrayList<>()).add(p.value()));
    values.forEach((key, all) -> map.put(key, element instanceof Vertex ? all : all.get(0)));
    return map;
  }

  @Override
  public String toString() {
    return "valueMap" + (tokens.isEmpty() ? "" : tokens) + keys;
  }
}
