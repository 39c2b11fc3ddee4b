package io.tendrilgraph.structure;

import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.bulk.BulkLoad;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/**
 * A bulk load, with the checks that the Structure API makes of ids, labels, keys and values. Those
 * throw IllegalArgumentException. Internal.
 */
public final class Loader implements AutoCloseable {
  private final Store store;
  private final PropertyFactory factory;
  private final BulkLoad load;

  Loader(Store store, PropertyFactory factory, BulkLoad load) {
    this.store = store;
    this.factory = factory;
    this.load = load;
  }

  public BulkLoad load() {
    return load;
  }

  /** The stored form of an id. */
  public static Object id(@Nullable Object given) {
    Object id = Ids.normalize(given);
    if (id == null) {
      throw new IllegalArgumentException(
          given == null
              ? "an id is missing"
              : "an id must be a whole number, a string or a UUID, not " + given);
    }
    return id;
  }

  public int label(String name) {
    ElementHelper.validateLabel(name);
    return store.names().intern(name);
  }

  /** Sets a property of an edge, or of a vertex's property, among {@code props}. */
  public Prop[] set(Prop[] props, String key, @Nullable Object value) {
    if (factory.meansAbsent(value)) {
      return props;
    }
    Prop prop = factory.plain(key, value);
    return props.length == 0 ? new Prop[] {prop} : Props.set(props, prop);
  }

  /** A vertex's property, or null if the value means that there is none. A null id is generated. */
  public @Nullable Prop vertexProperty(
      @Nullable Object id, String key, @Nullable Object value, Prop[] meta) {
    if (factory.meansAbsent(value)) {
      return null;
    }
    Prop prop = factory.identified(id == null ? null : id(id), key, value);
    return meta.length == 0 ? prop : prop.withMeta(meta);
  }

  @Override
  public void close() {
    load.close();
  }
}
