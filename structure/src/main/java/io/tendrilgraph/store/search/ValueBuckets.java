package io.tendrilgraph.store.search;

import io.tendrilgraph.store.codec.ValueHash;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An equality index on the heap: values of any types, by the hashes that stored indexes use. */
public final class ValueBuckets {
  private final Long2ObjectMap<List<@Nullable Object>> byHash = new Long2ObjectOpenHashMap<>();

  public ValueBuckets(Collection<?> values) {
    for (Object value : values) {
      byHash.computeIfAbsent(ValueHash.of(value), unused -> new ArrayList<>(1)).add(value);
    }
  }

  /** The values that Gremlin may hold equal to one. There may be false matches, so test each. */
  public List<@Nullable Object> candidates(@Nullable Object sought) {
    List<@Nullable Object> found = new ArrayList<>();
    ValueHash.probeAll(sought, hash -> found.addAll(byHash.getOrDefault(hash, List.of())));
    return found;
  }
}
