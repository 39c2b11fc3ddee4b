package io.tendrilgraph.process.value;

import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The order of a sort: missing, null, booleans, numbers, dates, strings, and then the rest. */
public enum Ordering implements Comparator<@Nullable Object> {
  ASCENDING,
  DESCENDING;

  /** In place of the value of a property that is missing. */
  public static final Object MISSING = new Object();

  private enum Rank {
    MISSING,
    NULL,
    BOOLEAN,
    NUMBER,
    DATE_TIME,
    STRING,
    OTHER
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return this == ASCENDING ? ascending(a, b) : ascending(b, a);
  }

  /** Whether a test of order means anything for two values. */
  public static boolean areComparable(@Nullable Object a, @Nullable Object b) {
    Rank rank = rank(a);
    return rank == rank(b)
        && (rank == Rank.STRING
            || rank == Rank.DATE_TIME
            || (rank == Rank.NUMBER && !Numbers.isNaN(a) && !Numbers.isNaN(b)));
  }

  private static int ascending(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      return Numbers.compare(x, y);
    }
    if (a instanceof Boolean x && b instanceof Boolean y) {
      return x.compareTo(y);
    }
    if (rank(a) == Rank.STRING && rank(b) == Rank.STRING) {
      return byCodePoint(String.valueOf(a), String.valueOf(b));
    }
    Instant first = PlainValues.instant(a);
    Instant second = PlainValues.instant(b);
    return first != null && second != null ? first.compareTo(second) : rank(a).compareTo(rank(b));
  }

  private static Rank rank(@Nullable Object value) {
    if (value instanceof Number) {
      return Rank.NUMBER;
    }
    if (value instanceof String || value instanceof UUID) {
      return Rank.STRING;
    }
    if (value instanceof Boolean) {
      return Rank.BOOLEAN;
    }
    if (value == null || value == MISSING) {
      return value == null ? Rank.NULL : Rank.MISSING;
    }
    return PlainValues.instant(value) == null ? Rank.OTHER : Rank.DATE_TIME;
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
  public String toString() {
    return this == ASCENDING ? "asc" : "desc";
  }
}
