package io.tendrilgraph.store.search;

/**
 * An element that a search found.
 *
 * @param measure its score in a text search, or its distance in a vector search
 */
public record Hit(long ref, double measure) {}
