/**
 * A durable graph store with snapshot isolation. Internal.
 *
 * <p>A snapshot is a stack of {@linkplain io.tendrilgraph.store.layer layers}: sealed segments, at
 * most one frozen buffer that is being sealed, and the active buffer. A transaction pins a snapshot
 * and edits its own fork of the buffer. Its commit is checked against the newest snapshot, appended
 * to the log, synced, and only then published. One background thread seals buffers and two merge
 * segments. Their work may fail in any way: it is undone and tried again. Only a failed sync of the
 * log stops commits until the store is reopened.
 *
 * <p>Mapped memory is read only through a transaction, or by a background thread, that has pinned
 * it. Cursors hold positions and copies, never addresses.
 *
 * <p>This package holds {@link io.tendrilgraph.store.Store} and the transactions that it hands out.
 * The commit path is in {@code transaction}, background work in {@code maintenance}, and the state
 * that both work on in {@code snapshot}.
 *
 * <h2>The folder</h2>
 *
 * <pre>
 * lock              empty; the owning process holds an OS lock on it
 * manifest          names the other files            see store.log
 * log-N             the commits since the checkpoint see store.log
 * segment-HEX.map   a Chronicle Map of pages         see store.chronicle and store.segment
 * scratch-HEX, manifest.next    work in progress
 * unopened-backup   empty; a backup has it until it is opened as a graph
 * </pre>
 *
 * <p>Opening removes the files with such names that the manifest does not list. The manifest and
 * the logs begin with a stamp, and segments end with one: eight bytes that say what the file is, a
 * u32 format version, the store's UUID, and a CRC32C of these. A newer version is refused before
 * anything is changed.
 *
 * <h2>Format versions</h2>
 *
 * <ul>
 *   <li><b>1</b> is that of release 1.0.0.
 *   <li><b>2</b> adds equality and range indexes on all labels, and equality indexes on several
 *       keys: in the catalog (see {@code store.catalog}) and in segments. Whatever version 1 could
 *       say is written in the same bytes, so one reader takes both.
 * </ul>
 *
 * <p>Each new file has the newest version, and a folder may hold files of several. Its manifest is
 * always rewritten before a log gets a record that version 1 lacks, so an older release refuses the
 * folder and never misreads it.
 *
 * <h2>Limits</h2>
 *
 * <p>2^44 vertices and as many edges over a store's life; 524,287 labels and property keys; 2 GB
 * for one transaction's log record. An element is written whole, so changing one property of it
 * costs as much as all of them.
 */
package io.tendrilgraph.store;
