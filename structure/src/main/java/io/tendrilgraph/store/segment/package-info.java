/**
 * Segments: sealed layers, read in place from a file of pages. Internal.
 *
 * <h2>Page keys</h2>
 *
 * <p>A key is {@code kind << 56 | name << 36 | number}. The kind is a {@code PageKind}; the name is
 * a property key for a column, an index's place in the summary for an index, and otherwise zero.
 * Row, column and adjacency pages cover the 256 refs from {@code number * 256}; the others are
 * numbered from zero.
 *
 * <h2>Pages</h2>
 *
 * <p>All but the summary and blobs are a set of packed arrays:
 *
 * <pre>
 *  0  4 x u64  which of the 256 refs are present; a ref's slot is its rank among them
 * 32  4 x u8   how many are present before each of those words
 * 36  u8       the form of the cells, if the page has any
 * 37  u8       1 if the page points to blobs or parts
 * 38  u16      zero
 * 40  for each array: u64 base, u32 (offset in the page &lt;&lt; 4 | width)
 *     the arrays' items, each its value minus the base, in 0 to 8 bytes
 * </pre>
 *
 * <ul>
 *   <li><b>Cells</b> are three arrays. If all of a page's values are of one type of number, or are
 *       booleans, the first holds their bits. Otherwise it holds codes, the second where each
 *       code's bytes start, and the third the bytes: a stored value; or tag 128 and a list of
 *       properties, for a key with several values, properties of its own or an id that is not a
 *       Long; or, past 1 KB, tag 129, a first blob page and a length.
 *   <li><b>Rows</b>: cells for the ids (a Long less its ref), then labels (-2 for a tombstone), out
 *       vertices, in vertices, revisions, shape codes, where each shape starts, and the shapes'
 *       keys.
 *   <li><b>Columns</b>, one for each property key: cells, then the vertex properties' ids.
 *   <li><b>Adjacency</b>: where each slot's entries start; the entries' labels, neighbours and edge
 *       refs, sorted by label and edge ref; and for each slot 1 if the vertex lost edges of older
 *       segments here, its number of entries if they lie in parts, and its first part. A vertex
 *       with more than 1,024 entries has them in <b>parts</b> of 4,096, which use the same three
 *       arrays.
 *   <li><b>Indexes</b>: hashes and refs, sorted, 1,024 pairs to a page. {@code IndexHashes} says
 *       which hashes a row has.
 *   <li><b>Blobs</b> are plain bytes, 64 KB to a page.
 *   <li>The <b>part list</b>, if there are range, text or vector indexes (see {@code
 *       store.search}): for each, tag 1, its element kind, label (524,287 for all), key, form and
 *       tenant key; for each of its parts, tag 2; for each of a part's files, tag 3, its name,
 *       first page and length; and last tag 0. The <b>part files</b> are plain bytes, 64 KB to a
 *       page.
 *   <li>The <b>summary</b> is counts: the pages' bytes, the rows, the rows that supersede one of an
 *       older segment, and the bytes of the long values that they supersede; a {@code Delta} for
 *       the vertices and one for the edges; the indexes (element kind + 2 * the number of keys
 *       after the first; label + 1, or zero for all; first key + 1; the other keys; entries); and
 *       each series of pages (its key with number zero, then its runs as gap and length). So a page
 *       that Chronicle cannot find is damage, never absence.
 *   <li>A <b>delta</b> is counts too: the first ref created here, the last plus one, and the first
 *       removed (2^63 - 1 for no first); the number of keys changed in older rows plus one, or zero
 *       for all, and those keys; the number of labels, and each with its live rows.
 * </ul>
 */
package io.tendrilgraph.store.segment;
