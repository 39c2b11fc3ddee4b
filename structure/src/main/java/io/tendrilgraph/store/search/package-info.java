/**
 * Range, text and vector indexes; the one package that knows Lucene. Internal.
 *
 * <p>A segment keeps such an index as <b>parts</b>: immutable Lucene indexes of one leaf, each
 * built within a bound on the heap and then stored in the segment's own pages. So they are checked,
 * pinned, copied and recovered with it. A document counts as long as no newer layer holds its row.
 * Rows in the buffers, and in a segment that lacks the index, are <b>loose</b>: a search reads
 * them.
 *
 * <h2>A part</h2>
 *
 * <ul>
 *   <li>Lucene's files, in the codec {@code Lucene912}.
 *   <li>{@code refs}: a u64 for each document, its row; or -1 once a merge has carried the part
 *       over without that row.
 *   <li>{@code full}: empty, and there if the part reached the bound on the heap.
 * </ul>
 *
 * <h2>Its fields</h2>
 *
 * <ul>
 *   <li>Range: {@code up} holds the row's {@code RangeKeys}, and {@code down} their complements.
 *   <li>Text: {@code words} holds each word after the tenant's term. {@code tenant} holds that term
 *       alone, as often as the row has words, which gives BM25 each tenant's own statistics.
 *   <li>Vector: {@code vector-N} for dimension N, always under the Euclidean distance; {@code
 *       tenant} as above, once.
 * </ul>
 */
package io.tendrilgraph.store.search;
