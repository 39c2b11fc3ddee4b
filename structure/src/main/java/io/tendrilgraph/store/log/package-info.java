/**
 * The manifest and the commit log: what makes a store durable. Internal.
 *
 * <p>Numbers, text and values are written as {@link io.tendrilgraph.store.codec} says.
 *
 * <h2>Manifest</h2>
 *
 * <p>A stamp; the number of the last commit that the segments hold; the first and last log; the
 * segments' names, oldest first; the three counters; the names (a kind byte and text each); the
 * catalog (namespace, name and value each); and a CRC32C of it all. It is written as {@code
 * manifest.next}, synced, and renamed.
 *
 * <h2>Log</h2>
 *
 * <p>A stamp, then records:
 *
 * <pre>
 * u32 length of the payload
 * u64 number of the commit, or 0 for a mark, which has no payload
 * u64 how much of this file had been synced when the record was written
 * u32 CRC32C of the payload
 * u32 CRC32C of a salt (store, log number and position) and these 24 bytes
 * payload
 * </pre>
 *
 * <p>A mark follows each sync. So a bad record is damage if a later one says that it had been
 * synced, and otherwise the start of a torn tail, which is cut off.
 *
 * <p>A payload needs nothing but the graph that it applies to. It holds the three counters; the
 * catalog changes; the names that it uses, as text; and the rows. A row is a byte for its kind, one
 * for the action (create, update, remove), its ref and, for an edge, its two ends; then, unless it
 * is removed, its label, id and all its properties.
 */
package io.tendrilgraph.store.log;
