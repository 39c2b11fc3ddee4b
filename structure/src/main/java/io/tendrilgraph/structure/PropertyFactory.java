package io.tendrilgraph.structure;

import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.codec.UnsupportedValueException;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/**
 * Checks users' keys and values, and makes the store's properties of them before anything is
 * written.
 */
final class PropertyFactory {
  private final Store store;
  private final boolean allowNull;

  PropertyFactory(Store store, boolean allowNull) {
    this.store = store;
    this.allowNull = allowNull;
  }

  /** Whether setting this value means having no property. */
  boolean meansAbsent(@Nullable Object value) {
    return value == null && !allowNull;
  }

  /** A property of an edge, or of a vertex's property. */
  Prop plain(String key, @Nullable Object value) {
    Object stored = toStored(key, value);
    return new Prop(store.names().intern(key), null, stored, Prop.none());
  }

  /** A vertex's property. Its id is generated if null. */
  Prop identified(@Nullable Object id, String key, @Nullable Object value) {
    Object stored = toStored(key, value);
    if (id instanceof Long number) {
      store.counters().avoidPropertyId(number);
    }
    return new Prop(
        store.names().intern(key),
        id == null ? (Object) store.counters().nextPropertyId() : id,
        stored,
        Prop.none());
  }

  /** Sets each of the keys among {@code keyValues} on top of {@code props}. */
  Prop[] setAll(Prop[] props, @Nullable Object[] keyValues) {
    Prop[] result = props;
    for (int i = 0; i < keyValues.length; i += 2) {
      if (keyValues[i] instanceof String key) {
        Prop prop = plain(key, keyValues[i + 1]);
        result =
            meansAbsent(keyValues[i + 1])
                ? Props.without(result, prop.key())
                : Props.set(result, prop);
      }
    }
    return result;
  }

  /** A new vertex's properties. A key that is given twice gets both values, as in TinkerGraph. */
  Prop[] ofNewVertex(@Nullable Object[] keyValues) {
    int count = 0;
    for (int i = 0; i < keyValues.length; i += 2) {
      count += keyValues[i] instanceof String && !meansAbsent(keyValues[i + 1]) ? 1 : 0;
    }
    Prop[] props = count == 0 ? Prop.none() : new Prop[count];
    int size = 0;
    for (int i = 0; i < keyValues.length; i += 2) {
      if (keyValues[i] instanceof String key && !meansAbsent(keyValues[i + 1])) {
        insert(props, size++, identified(null, key, keyValues[i + 1]));
      }
    }
    return props;
  }

  /** Puts a property after the last of its key among the first {@code size}, or else after all. */
  private static void insert(Prop[] props, int size, Prop prop) {
    int at = size;
    while (at > 0 && props[at - 1].key() != prop.key()) {
      at--;
    }
    if (at == 0 || at == size) {
      props[size] = prop;
    } else {
      System.arraycopy(props, at, props, at + 1, size - at);
      props[at] = prop;
    }
  }

  private @Nullable Object toStored(String key, @Nullable Object value) {
    ElementHelper.validateProperty(key, value);
    try {
      return store.codec().toStored(value);
    } catch (UnsupportedValueException e) {
      throw Property.Exceptions.dataTypeOfPropertyValueNotSupported(value, e);
    }
  }
}
