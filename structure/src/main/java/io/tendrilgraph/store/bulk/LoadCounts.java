package io.tendrilgraph.store.bulk;

/**
 * What a load added.
 *
 * @param impliedVertices how many of the vertices only an edge named
 */
public record LoadCounts(long vertices, long impliedVertices, long edges) {}
