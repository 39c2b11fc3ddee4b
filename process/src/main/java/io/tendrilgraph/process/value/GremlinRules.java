package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.KeyOrder;
import org.apache.tinkerpop.gremlin.util.GremlinValueComparator;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** Gremlin's rules, for which TinkerPop's own code is the definition. */
public enum GremlinRules implements ValueRules {
  INSTANCE;

  @Override
  public boolean areEqual(@Nullable Object a, @Nullable Object b) {
    return GremlinValueComparator.COMPARABILITY.equals(a, b);
  }

  /** {@code dedup} and {@code group} go by Java's equality, in which 1 is not 1L. */
  @Override
  public @Nullable Object key(@Nullable Object value) {
    return value;
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return GremlinValueComparator.ORDERABILITY.compare(a, b);
  }

  @Override
  public boolean areComparable(@Nullable Object a, @Nullable Object b) {
    return GremlinValueComparator.comparable(a, b);
  }

  @Override
  public @Nullable Object min(@Nullable Object a, @Nullable Object b) {
    return NumberHelper.min((Comparable<?>) a, (Comparable<?>) b);
  }

  @Override
  public @Nullable Object max(@Nullable Object a, @Nullable Object b) {
    return NumberHelper.max((Comparable<?>) a, (Comparable<?>) b);
  }

  @Override
  public Arithmetic arithmetic() {
    return GremlinArithmetic.INSTANCE;
  }

  @Override
  public KeyOrder keyOrder() {
    return KeyOrder.SAME;
  }
}
