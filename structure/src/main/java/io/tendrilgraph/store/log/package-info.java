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
 * <p>A stamp; the sync mark, which is a u64 and a salted CRC32C of it; then records:
 *
 * <pre>
 * u32 length of the payload
 * u64 number of the commit
 * u32 CRC32C of the payload
 * u32 CRC32C of a salt (store, log number and position) and these 16 bytes
 * payload
 * </pre>
 *
 * <p>After each sync, the mark is overwritten with the length that was synced. So a record that is
 * bad or missing below the mark is damage, and one above it is the start of a torn tail, which is
 * cut off. The mark lies within the first sector, which a disk writes whole or not at all.
 *
 * <p>A payload needs nothing but the graph that it applies to. It holds the three counters; the
 * catalog changes; the names that it uses, as text; and the rows. A row is a byte for its kind, one
 * for the action (create, update, remove), its ref and, for an edge, its two ends; then, unless it
 * is removed, its label, id and all its properties.
 */
package io.tendrilgraph.store.log;
