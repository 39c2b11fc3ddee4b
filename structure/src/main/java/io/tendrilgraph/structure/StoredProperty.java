package io.tendrilgraph.structure;

import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.codec.Encoded;
import io.tendrilgraph.store.layer.Prop;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** A key and the value that it had when it was read. */
abstract class StoredProperty<V> implements Property<V> {
  final Prop prop;

  private final Store store;

  /** Decoded on first use, so that a value that cannot be decoded can still be removed. */
  private volatile @Nullable Object decoded;

  StoredProperty(Store store, Prop prop) {
    this.store = store;
    this.prop = prop;
  }

  @Override
  public final String key() {
    return store.names().name(prop.key());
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
      decoded = store.codec().fromStored(prop.value());
    }
    return (V) decoded;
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
