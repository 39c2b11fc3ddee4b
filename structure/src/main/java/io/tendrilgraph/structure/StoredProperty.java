package io.tendrilgraph.structure;

import io.tendrilgraph.store.codec.Encoded;
import io.tendrilgraph.store.layer.Prop;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** A key and the value that it had when it was read. */
abstract class StoredProperty<V> implements Property<V> {
  final Prop prop;

  private final StoreGraph graph;

  /** Decoded on first use, so that a value that cannot be decoded can still be removed. */
  private volatile @Nullable Object decoded;

  private volatile boolean hasLinks;

  StoredProperty(StoreGraph graph, Prop prop) {
    this.graph = graph;
    this.prop = prop;
  }

  @Override
  public final String key() {
    return graph.store.names().name(prop.key());
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // TinkerPop lets the caller name the type, and allows null.
  public final V value() {
    if (!(prop.value() instanceof Encoded)) {
      return (V) prop.value();
    }
    if (decoded == null) {
      decoded = graph.codec().fromStored(prop.value(), this::link);
    }
    return (V)
        (hasLinks && Links.areBeingCopied() ? graph.codec().fromStored(prop.value()) : decoded);
  }

  private Element link(Element reference) {
    hasLinks = true;
    return Links.to(graph, reference);
  }

  @Override
  public final boolean isPresent() {
    return true;
  }

  @Override
  public final String toString() {
    return StringFactory.propertyString(this);
  }
}
