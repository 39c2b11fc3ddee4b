package io.tendrilgraph.process.plan.upsert;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * A value that a lookup takes from the traverser or the row that starts it.
 *
 * @param label the step label or side effect that holds it, or null for the row's own object
 * @param key the entry of that map, or the property or the id of that element; null for all of it
 */
public record Operand(@Nullable String label, @Nullable String key) implements Serializable {
  public static final Operand CURRENT = new Operand(null, null);

  /** The objects of a traverser or a row. */
  @FunctionalInterface
  public interface Source {
    /** What has a label, or for null the current object. Null if there is none. */
    @Nullable Object get(@Nullable String label);
  }

  /** Null if there is no such value. */
  @Nullable Object valueIn(Source source) {
    Object whole = source.get(label);
    if (key == null) {
      return whole;
    }
    if (whole instanceof Element element) {
      return key.equals(Filter.ID) ? element.id() : onlyValue(element, key);
    }
    return whole instanceof Map<?, ?> map ? map.get(key) : null;
  }

  private static @Nullable Object onlyValue(Element element, String key) {
    List<Object> values = new ArrayList<>();
    element.values(key).forEachRemaining(values::add);
    return values.size() == 1 ? values.get(0) : null;
  }
}
