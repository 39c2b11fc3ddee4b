package io.tendrilgraph.strategy.upsert;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * A value that a lookup takes from the traverser that starts it.
 *
 * @param label the step label or side effect that holds it, or null for the traverser's own object
 * @param key the entry of that map, or the property or the id of that element; null for all of it
 */
record Operand(@Nullable String label, @Nullable String key) implements Serializable {
  static final Operand CURRENT = new Operand(null, null);

  /** Empty if there is no such value, or it is null. */
  Optional<Object> valueFor(Traverser.Admin<?> traverser) {
    Object whole = whole(traverser);
    if (key == null) {
      return Optional.ofNullable(whole);
    }
    if (whole instanceof Element element) {
      return key.equals(Filter.ID)
          ? Optional.of(element.id())
          : Optional.ofNullable(onlyValue(element, key));
    }
    return Optional.ofNullable(whole instanceof Map<?, ?> map ? map.get(key) : null);
  }

  private @Nullable Object whole(Traverser.Admin<?> traverser) {
    if (label == null) {
      return traverser.get();
    }
    if (traverser.getSideEffects().exists(label)) {
      return traverser.getSideEffects().get(label);
    }
    return traverser.path().hasLabel(label) ? traverser.path().get(Pop.last, label) : null;
  }

  private static @Nullable Object onlyValue(Element element, String key) {
    List<Object> values = new ArrayList<>();
    element.values(key).forEachRemaining(values::add);
    return values.size() == 1 ? values.get(0) : null;
  }
}
