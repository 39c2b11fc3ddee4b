package io.tendrilgraph.store.layer;

import org.jspecify.annotations.Nullable;

/**
 * One property, immutable. In an array of them, those of one key stand together.
 *
 * <p>Only a vertex's property has an id and properties of its own.
 */
public final class Prop {
  private static final Prop[] EMPTY = {};

  private final int key;
  private final @Nullable Object id;
  private final @Nullable Object value;
  private final Prop[] meta;

  public Prop(int key, @Nullable Object id, @Nullable Object storedValue, Prop[] meta) {
    this.key = key;
    this.id = id;
    this.value = storedValue;
    this.meta = meta;
  }

  public static Prop[] none() {
    return EMPTY;
  }

  public int key() {
    return key;
  }

  public @Nullable Object id() {
    return id;
  }

  /** The stored value. */
  public @Nullable Object value() {
    return value;
  }

  public Prop[] meta() {
    return meta;
  }

  public Prop withMeta(Prop[] newMeta) {
    return new Prop(key, id, value, newMeta);
  }
}
