package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.VertexComputeKey;
import org.jspecify.annotations.Nullable;

/**
 * A job's compute keys, over the properties that it began with. A vertex keeps those until the job
 * writes that key of it. One thread at a time may write a vertex.
 */
final class ComputedProperties implements PropertyLayer {
  private final PropertyLayer beneath;
  private final Map<String, RefArray<List<VertexPropertyData>>> columns = new LinkedHashMap<>();
  private final long limit;
  private volatile boolean writable;

  /** A layer with no keys of its own, which cannot be written. */
  ComputedProperties(PropertyLayer beneath, long limit) {
    this.beneath = beneath;
    this.limit = limit;
  }

  /** Adds the keys, and lets them be written until {@link #seal}. */
  void open(Set<VertexComputeKey> keys) {
    keys.forEach(key -> columns.put(key.getKey(), new RefArray<>(limit)));
    writable = true;
  }

  /** Drops the transient ones among the keys, and ends all writing. */
  void seal(Set<VertexComputeKey> keys) {
    keys.stream()
        .filter(VertexComputeKey::isTransient)
        .forEach(key -> columns.remove(key.getKey()));
    writable = false;
  }

  /** Lets go of all that a failed job wrote. */
  void discard() {
    writable = false;
    columns.clear();
  }

  /** The keys that the job wrote, over other properties than it began with. */
  PropertyLayer over(PropertyLayer others) {
    ComputedProperties moved = new ComputedProperties(others, limit);
    moved.columns.putAll(columns);
    return moved;
  }

  Set<String> computeKeys() {
    return columns.keySet();
  }

  /** What the job left under a key of a vertex, or null if it never wrote there. */
  @Nullable List<VertexPropertyData> written(long vertex, String key) {
    RefArray<List<VertexPropertyData>> column = columns.get(key);
    return column == null || vertex >= limit ? null : column.get(vertex);
  }

  void write(long vertex, String key, List<VertexPropertyData> properties) {
    if (!writable) {
      throw new UnsupportedOperationException(
          "Only a running vertex program can change the properties of a graph computer's vertices");
    }
    RefArray<List<VertexPropertyData>> column = columns.get(key);
    if (column == null) {
      throw GraphComputer.Exceptions.providedKeyIsNotAnElementComputeKey(key);
    }
    column.set(vertex, properties);
  }

  @Override
  public Collection<String> keys(SharedSnapshot snapshot, long vertex) {
    Set<String> keys = new LinkedHashSet<>(beneath.keys(snapshot, vertex));
    keys.addAll(columns.keySet());
    return keys;
  }

  @Override
  public List<VertexPropertyData> get(SharedSnapshot snapshot, long vertex, String key) {
    List<VertexPropertyData> own = written(vertex, key);
    return own == null ? beneath.get(snapshot, vertex, key) : own;
  }
}
