package io.tendrilgraph.structure;

import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.layer.Prop;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/** A property of an edge or of a vertex's property. */
final class TendrilProperty<V> extends StoredProperty<V> {
  private final Element element;
  private final Runnable remover;

  TendrilProperty(Store store, Prop prop, Element element, Runnable remover) {
    super(store, prop);
    this.element = element;
    this.remover = remover;
  }

  @Override
  public Element element() {
    return element;
  }

  @Override
  public void remove() {
    remover.run();
  }

  /** As TinkerPop defines it, but safe for null values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Property<?> that
        && that.isPresent()
        && key().equals(that.key())
        && Objects.equals(value(), that.value());
  }

  @Override
  public int hashCode() {
    return ElementHelper.hashCode(this);
  }
}
