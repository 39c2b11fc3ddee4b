/**
 * Tendril, a durable TinkerPop graph kept off the heap. Start at {@link
 * io.tendrilgraph.TendrilGraph}.
 */
package io.tendrilgraph;
