package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.MultipleValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.jspecify.annotations.Nullable;

/** An element's properties as {@code valueMap()} gives them, led by some of its tokens. */
public record ValueMap(List<String> keys, List<T> tokens) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    PropertyKeys wanted = new PropertyKeys(keys);
    Evaluator id = Token.ID.compile(scope);
    Evaluator label = Token.LABEL.compile(scope);
    int capacity = keys.isEmpty() ? 16 : 2 * (keys.size() + tokens.size());
    boolean withId = tokens.contains(T.id);
    boolean withLabel = tokens.contains(T.label);
    return (cell, value, trail) -> {
      if (cell == Cells.VALUE) {
        return ofObject((Element) Objects.requireNonNull(value));
      }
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
        Object stored = reader.value(Cells.kind(cell), Cells.ref(cell), key);
        if (stored != NOTHING) {
          map.put(reader.name(key), Cells.isVertex(cell) ? asList(stored) : stored);
        }
      }
      return map;
    };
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
