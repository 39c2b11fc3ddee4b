package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.KeyOrder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A direction of sorting, by some language's rules. */
public record ValueOrder(ValueRules rules, boolean descending)
    implements IndexedOrder, Serializable {
  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return descending ? rules.compare(b, a) : rules.compare(a, b);
  }

  @Override
  public @Nullable KeyOrder keyOrder() {
    return rules.keyOrder();
  }

  @Override
  public String toString() {
    return descending ? "desc" : "asc";
  }
}
