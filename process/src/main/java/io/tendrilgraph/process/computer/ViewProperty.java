package io.tendrilgraph.process.computer;

import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** A property of a view's edge, or of a property of its vertex. */
record ViewProperty<V>(Element element, String key, @Nullable Object held, Runnable remover)
    implements Property<V> {
  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // TinkerPop's callers name the type; null is a value.
  public V value() {
    return (V) held;
  }

  @Override
  public boolean isPresent() {
    return true;
  }

  @Override
  public void remove() {
    remover.run();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Property<?> that
        && that.isPresent()
        && Objects.equals(held, that.value())
        && key.equals(that.key());
  }

  @Override
  public int hashCode() {
    return ElementHelper.hashCode(this);
  }

  @Override
  public String toString() {
    return StringFactory.propertyString(this);
  }
}
