/** Immutable states of the graph, and the counts that keep their segments mapped. Internal. */
package io.tendrilgraph.store.snapshot;
