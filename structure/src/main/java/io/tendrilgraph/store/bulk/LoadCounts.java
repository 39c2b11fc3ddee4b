package io.tendrilgraph.store.bulk;

/**
 * What a load added.
 *
 * @param impliedVertices how many vertices were created because an edge referred to them
 */
public record LoadCounts(long vertices, long impliedVertices, long edges) {}
