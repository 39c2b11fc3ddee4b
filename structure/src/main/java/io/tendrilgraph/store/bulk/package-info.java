/**
 * Loads that write a segment directly, in bounded heap. Internal.
 *
 * <p>The caller's thread gathers elements into batches, and the load's own thread does the rest. It
 * gives each element the next ref, so rows go straight into pages. Edges that come before all
 * vertices are known wait in a scratch file. Adjacency entries are sorted in runs, and merged into
 * pages at the end. Nothing is visible until the manifest names the finished segment; until then,
 * every file is one that opening the store removes.
 */
package io.tendrilgraph.store.bulk;
