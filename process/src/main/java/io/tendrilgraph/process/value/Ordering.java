package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * A direction of sorting by the {@link StandardRules}: missing, null, booleans, numbers, dates,
 * strings, and then the rest.
 */
public enum Ordering implements IndexedOrder {
  ASCENDING,
  DESCENDING;

  /** In place of the value of a property that is missing. */
  public static final Object MISSING = new Object();

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return this == ASCENDING
        ? StandardRules.INSTANCE.compare(a, b)
        : StandardRules.INSTANCE.compare(b, a);
  }

  public static int byCodePoint(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  @Override
  public boolean descending() {
    return this == DESCENDING;
  }

  @Override
  public KeyOrder keyOrder() {
    return StandardRules.INSTANCE.keyOrder();
  }

  @Override
  public String toString() {
    return this == ASCENDING ? "asc" : "desc";
  }
}
