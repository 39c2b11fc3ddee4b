package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to every item of its iterator, iterable or array, or to every entry of its map. A
 * row on anything else moves to that same thing.
 */
public enum Unfold implements Stage {
  INSTANCE;

  /** The items of a value, or null for one that stands for itself. */
  public static @Nullable Iterator<?> itemsOf(@Nullable Object value) {
    Objects.requireNonNull(value, "unfold() cannot unfold null");
    if (value instanceof ArrayList<?> list) {
      return list.iterator();
    }
    if (value instanceof String || value instanceof Number) {
      return null;
    }
    if (value instanceof Iterator<?> iterator) {
      return iterator;
    }
    if (value instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator()
        : null;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "unfold";
  }
}
