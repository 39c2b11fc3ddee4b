package io.tendrilgraph.server.query;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.value.PlainValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/** Turns one answer's Gremlin results into plain values, with elements spelt out. */
final class PlainResults {
  /** About the least that a value takes on the heap. */
  private static final int BYTES_PER_VALUE = 8;

  private final int maxSize;
  private long size;

  PlainResults(int maxSize) {
    this.maxSize = maxSize;
  }

  @Nullable Object of(@Nullable Object value) {
    size +=
        value instanceof String text ? Math.max(text.length(), BYTES_PER_VALUE) : BYTES_PER_VALUE;
    if (size > maxSize) {
      throw ResultBudget.exceeded(maxSize);
    }
    Interruption.poll();
    if (value instanceof Property<?> property) {
      return pair(property.key(), property.value());
    }
    if (value instanceof Element element) {
      return element(element);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return pair(entry.getKey(), entry.getValue());
    }
    if (value instanceof Map<?, ?> map) {
      return map(map);
    }
    List<?> items = value instanceof Path path ? path.objects() : PlainValues.items(value);
    return items == null ? PlainValues.of(value) : items.stream().map(this::of).toList();
  }

  private Object pair(@Nullable Object key, @Nullable Object value) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("key", of(key));
    fields.put("value", of(value));
    return fields;
  }

  /** Keys that read alike, such as {@code T.id} and {@code "id"}, cannot share a JSON object. */
  private Object map(Map<?, ?> map) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    map.forEach((key, value) -> fields.put(String.valueOf(PlainValues.of(key)), value));
    if (fields.size() < map.size()) {
      return map.entrySet().stream().map(this::of).toList();
    }
    fields.replaceAll((key, value) -> of(value));
    return fields;
  }

  private Object element(Element element) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", of(element.id()));
    fields.put("label", of(element.label()));
    if (element instanceof Edge edge) {
      fields.put("from", of(edge.outVertex().id()));
      fields.put("to", of(edge.inVertex().id()));
    }
    Map<String, List<@Nullable Object>> values = new LinkedHashMap<>();
    element
        .properties()
        .forEachRemaining(
            property ->
                values
                    .computeIfAbsent(property.key(), key -> new ArrayList<>())
                    .add(stored(property.value())));
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    values.forEach((key, all) -> properties.put(key, all.size() == 1 ? all.get(0) : all));
    fields.put("properties", properties);
    return fields;
  }

  /** A vertex that a property refers to stays an id, since it may refer back. */
  private @Nullable Object stored(@Nullable Object value) {
    return of(PlainValues.of(value));
  }
}
