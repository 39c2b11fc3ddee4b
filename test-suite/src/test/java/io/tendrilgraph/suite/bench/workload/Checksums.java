package io.tendrilgraph.suite.bench.workload;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Map;
import java.util.TreeMap;

/**
 * For each label, a sum over its elements that does not depend on their order or on the engine's
 * ids. An edge's ends count by a property that identifies them.
 */
record Checksums(Map<String, Long> byLabel) {
  Checksums() {
    this(new TreeMap<>());
  }

  void addVertex(String label, Map<?, ?> properties) {
    add(label, 1, properties);
  }

  void addEdge(Object fromKey, String label, Object toKey, Map<?, ?> properties) {
    add(label, (fromKey + ">" + toKey).hashCode(), properties);
  }

  private void add(String label, long seed, Map<?, ?> properties) {
    long hash = seed;
    for (Map.Entry<?, ?> property : properties.entrySet()) {
      hash +=
          HashCommon.murmurHash3((long) (property.getKey() + "=" + property.getValue()).hashCode());
    }
    byLabel.merge(label, HashCommon.murmurHash3(hash), Long::sum);
  }
}
