package io.tendrilgraph.store.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A set of values that a range index can find. Each holds at least the values that its name says,
 * by any language's comparison, and may hold more.
 */
public final class ValueRange {
  /** Every value. */
  public static final ValueRange ANY = sorts(RangeKeys.NULL, RangeKeys.OTHER);

  public static final ValueRange NONE = new ValueRange(List.of());

  /** Matches rows with no value. */
  public static final ValueRange MISSING = sorts(RangeKeys.MISSING, RangeKeys.MISSING);

  /** Matches rows with several values. */
  public static final ValueRange SEVERAL = sorts(RangeKeys.SEVERAL, RangeKeys.SEVERAL);

  /** Every value except strings and UUIDs. */
  public static final ValueRange NOT_TEXT =
      sorts(RangeKeys.NULL, RangeKeys.MOMENT).or(sorts(RangeKeys.OTHER, RangeKeys.OTHER));

  /** Matches values whose type one language orders differently from another. */
  public static final ValueRange UNPLACED = sorts(RangeKeys.UNPLACED, RangeKeys.UNPLACED);

  /** Every date that the index can tell for one. */
  public static final ValueRange DATES = sorts(RangeKeys.MOMENT, RangeKeys.MOMENT);

  /** The two infinities and NaN. */
  public static final ValueRange NOT_FINITE =
      atMost(Double.NEGATIVE_INFINITY).or(atLeast(Double.POSITIVE_INFINITY));

  /** Matches every row that {@link #DATES} does not, including those with no value. */
  static final ValueRange NOT_DATES =
      sorts(RangeKeys.MISSING, RangeKeys.NUMBER).or(sorts(RangeKeys.TEXT, RangeKeys.OTHER));

  /** The keys from one to another, both included. */
  record Span(BytesRef low, BytesRef high) {}

  /** Sorted and disjoint. */
  private final List<Span> spans;

  private ValueRange(List<Span> spans) {
    this.spans = spans;
  }

  static ValueRange keys(byte[] low, byte[] high) {
    return new ValueRange(List.of(new Span(new BytesRef(low), new BytesRef(high))));
  }

  private static ValueRange sorts(byte first, byte last) {
    return keys(RangeKeys.bare(first), RangeKeys.above(last));
  }

  public static ValueRange atLeast(@Nullable Object bound) {
    return from(bound, true);
  }

  public static ValueRange atMost(@Nullable Object bound) {
    return from(bound, false);
  }

  public static ValueRange between(@Nullable Object least, @Nullable Object most) {
    return atLeast(least).and(atMost(most));
  }

  public static ValueRange equalToAny(Collection<?> values) {
    return union(values.stream().map(value -> between(value, value)).toList());
  }

  public static ValueRange startingWith(String prefix) {
    return keys(RangeKeys.ofText(prefix, 0), RangeKeys.ofText(prefix, -1));
  }

  private static ValueRange from(@Nullable Object bound, boolean upwards) {
    byte[] key = RangeKeys.of(bound);
    byte sort = key[0];
    if (sort == RangeKeys.OTHER || bound instanceof UUID) {
      return ANY;
    }
    if (bound instanceof Number number && !(bound instanceof Long || bound instanceof Double)) {
      // Gremlin compares the other types as floats, or a float by the digits that it prints as.
      key = RangeKeys.beyond(number.doubleValue(), !upwards);
    }
    ValueRange range = upwards ? keys(key, RangeKeys.above(sort)) : keys(RangeKeys.bare(sort), key);
    // A subclass of Date is stored serialized, so its key does not give its order.
    return sort == RangeKeys.MOMENT ? range.or(sorts(RangeKeys.OTHER, RangeKeys.OTHER)) : range;
  }

  public ValueRange or(ValueRange other) {
    return union(List.of(this, other));
  }

  public static ValueRange union(List<ValueRange> ranges) {
    List<Span> all = new ArrayList<>();
    ranges.forEach(range -> all.addAll(range.spans));
    all.sort(Comparator.comparing(Span::low));
    List<Span> joined = new ArrayList<>();
    for (Span span : all) {
      int last = joined.size() - 1;
      if (last < 0 || joined.get(last).high().compareTo(span.low()) < 0) {
        joined.add(span);
      } else if (joined.get(last).high().compareTo(span.high()) < 0) {
        joined.set(last, new Span(joined.get(last).low(), span.high()));
      }
    }
    return new ValueRange(joined);
  }

  public ValueRange and(ValueRange other) {
    List<Span> shared = new ArrayList<>();
    for (int i = 0, j = 0; i < spans.size() && j < other.spans.size(); ) {
      Span mine = spans.get(i);
      Span theirs = other.spans.get(j);
      BytesRef low = mine.low().compareTo(theirs.low()) > 0 ? mine.low() : theirs.low();
      BytesRef high =
          mine.high().compareTo(theirs.high()) < 0
              ? spans.get(i++).high()
              : other.spans.get(j++).high();
      if (low.compareTo(high) <= 0) {
        shared.add(new Span(low, high));
      }
    }
    return new ValueRange(shared);
  }

  /** Whether this leaves out no value, so that an index would be of no help. */
  public boolean holdsAll() {
    return and(ANY).spans.equals(ANY.spans);
  }

  List<Span> spans() {
    return spans;
  }

  boolean holds(byte[] key) {
    BytesRef sought = new BytesRef(key);
    int found =
        Collections.binarySearch(spans, new Span(sought, sought), Comparator.comparing(Span::low));
    int before = found >= 0 ? found : -found - 2;
    return before >= 0 && sought.compareTo(spans.get(before).high()) <= 0;
  }
}
