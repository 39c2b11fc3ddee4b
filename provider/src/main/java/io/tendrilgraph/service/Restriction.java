package io.tendrilgraph.service;

import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.jspecify.annotations.Nullable;

/** The strategies that limit what a traversal may see or do. None of them looks inside a call. */
enum Restriction {
  PARTITION(PartitionStrategy.class),
  SUBGRAPH(SubgraphStrategy.class),
  READ_ONLY(ReadOnlyStrategy.class);

  private final Class<?> type;

  Restriction(Class<?> type) {
    this.type = type;
  }

  static @Nullable Restriction of(TraversalStrategy<?> strategy) {
    for (Restriction restriction : values()) {
      if (restriction.type.isInstance(strategy)) {
        return restriction;
      }
    }
    return null;
  }
}
