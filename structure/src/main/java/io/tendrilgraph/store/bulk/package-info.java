/**
 * Loads that write a segment directly, in bounded heap. Internal.
 *
 * <p>The caller's thread gives each element the next ref and finds the edges' vertices, in batches.
 * The load's own thread puts the rows straight into pages. Edges that come before all vertices are
 * known wait in a scratch file. Adjacency entries are sorted in runs, and merged into pages at the
 * end. Nothing is visible until the manifest names the finished segment; until then, every file is
 * one that opening the store removes.
 */
package io.tendrilgraph.store.bulk;
