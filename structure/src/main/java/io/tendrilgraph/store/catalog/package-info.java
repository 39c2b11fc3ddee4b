/**
 * What a store knows besides its rows: names, counters, indexes, variables and other metadata.
 * Internal.
 */
package io.tendrilgraph.store.catalog;
