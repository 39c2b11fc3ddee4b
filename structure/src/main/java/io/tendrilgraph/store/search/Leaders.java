package io.tendrilgraph.store.search;

import java.util.function.LongPredicate;

/**
 * A top-N request on a range index.
 *
 * @param counts whether a row is one of those that are being ordered
 */
public record Leaders(long count, boolean descending, LongPredicate counts) {}
