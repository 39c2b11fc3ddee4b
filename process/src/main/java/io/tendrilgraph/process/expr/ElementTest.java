package io.tendrilgraph.process.expr;

import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.jspecify.annotations.Nullable;

/** A condition of Gremlin's {@code has()}. */
interface ElementTest extends Condition {
  /**
   * The element that a row outside the store stands on, or null for a plain property, which has no
   * id, label or properties.
   */
  static @Nullable Element elementOf(@Nullable Object value) {
    if (value instanceof Element element) {
      return element;
    }
    if (value instanceof Property) {
      return null;
    }
    // Clients match on TinkerPop's wording.
    throw new IllegalStateException(
        "Traverser to has() must be of type Property or Element, not "
            + Objects.requireNonNull(value).getClass().getName());
  }
}
