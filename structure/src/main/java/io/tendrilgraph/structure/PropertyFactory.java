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
  Prop[] setAll(Prop[] props, Object[] keyValues) {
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
  Prop[] ofNewVertex(Object[] keyValues) {
    Prop[] props = Prop.none();
    for (int i = 0; i < keyValues.length; i += 2) {
      if (keyValues[i] instanceof String key && !meansAbsent(keyValues[i + 1])) {
        props = Props.add(props, identified(null, key, keyValues[i + 1]));
      }
    }
    return props;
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
