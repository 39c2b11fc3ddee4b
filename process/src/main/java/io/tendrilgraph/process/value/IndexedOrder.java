package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.KeyOrder;
import java.util.Comparator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.jspecify.annotations.Nullable;

/** A direction of sorting that can say how far a range index agrees with it. */
public interface IndexedOrder extends Comparator<@Nullable Object> {
  /** A comparator as an indexed order, or null if it is none. */
  static @Nullable IndexedOrder of(Comparator<@Nullable Object> comparator) {
    if (comparator == Order.asc || comparator == Order.desc) {
      return new ValueOrder(GremlinRules.INSTANCE, comparator == Order.desc);
    }
    return comparator instanceof IndexedOrder order ? order : null;
  }

  boolean descending();

  /** Null if a range index is of no help. */
  @Nullable KeyOrder keyOrder();
}
