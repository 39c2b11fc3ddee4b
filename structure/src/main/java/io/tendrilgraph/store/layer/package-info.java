/**
 * The data model that buffers and segments share, and reads across them. Internal.
 *
 * <p>A graph is a stack of layers. A row is whole in the newest layer that holds it, where it may
 * be a tombstone. An edge's two adjacency entries stay in the layer in which it was added; the
 * layer that removes it flags both its vertices, and only flagged vertices check their entries
 * against the edges' rows. A layer's index entries describe that layer's rows alone, and count as
 * long as no newer layer holds the row.
 */
package io.tendrilgraph.store.layer;
