package io.tendrilgraph.store.search;

import java.util.function.LongPredicate;

/**
 * Asks a range index for the first {@code count} rows of a sort.
 *
 * @param counts whether a row is one of those that are being sorted
 */
public record TopNRequest(long count, boolean descending, KeyOrder order, LongPredicate counts) {}
