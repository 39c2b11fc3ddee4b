package io.tendrilgraph.store.search;

import java.util.List;

/**
 * How far a language's sort agrees with the order of a range index, which is: missing or null,
 * booleans, numbers, dates, strings.
 */
public enum KeyOrder {
  /** The sort agrees throughout. */
  SAME(ValueRange.UNPLACED, ValueRange.ANY.or(ValueRange.MISSING)),
  /** Dates are in order among themselves, but come elsewhere among the types. */
  DATES_APART(ValueRange.UNPLACED, ValueRange.NOT_DATES, ValueRange.DATES),
  /** Dates, and numbers that are not finite, are read as values of other types. */
  JSON_TYPES(
      ValueRange.union(List.of(ValueRange.UNPLACED, ValueRange.DATES, ValueRange.NOT_FINITE)),
      ValueRange.NOT_DATES);

  /** The values that may be sorted anywhere, and so are always read. */
  @SuppressWarnings("ImmutableEnumChecker") // A range never changes.
  final ValueRange unplaced;

  /** Ranges within each of which the two orders agree. The first rows of each are read. */
  @SuppressWarnings("ImmutableEnumChecker") // Nor does this list.
  final List<ValueRange> runs;

  KeyOrder(ValueRange unplaced, ValueRange... runs) {
    this.unplaced = unplaced;
    this.runs = List.of(runs);
  }
}
