/**
 * What a store knows besides its rows: names, counters, indexes, variables and other metadata.
 * Internal.
 *
 * <p>An index's entry in the catalog is a map of its settings. From format version 2 on, it has no
 * {@code label} if it covers all labels, and has {@code keys} beside {@code key} if it has several.
 */
package io.tendrilgraph.store.catalog;
