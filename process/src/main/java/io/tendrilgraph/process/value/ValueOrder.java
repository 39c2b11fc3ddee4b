package io.tendrilgraph.process.value;

import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A direction of sorting, by some language's rules. */
public record ValueOrder(ValueRules rules, boolean descending)
    implements Comparator<@Nullable Object>, Serializable {
  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return descending ? rules.compare(b, a) : rules.compare(a, b);
  }

  @Override
  public String toString() {
    return descending ? "desc" : "asc";
  }
}
