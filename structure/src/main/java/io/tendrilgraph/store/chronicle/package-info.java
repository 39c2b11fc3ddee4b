/**
 * Files of pages kept in Chronicle Map, and the reading of their memory. Internal. No other package
 * imports Chronicle.
 *
 * <h2>Format</h2>
 *
 * <p>A page file is a persisted Chronicle Map from {@code Long} to {@code byte[]}, with one segment
 * and one tier, followed by a footer. A value is the page, the CRC32C of its key and the page, and
 * four zero bytes, so that eight bytes can be read from anywhere in the page.
 *
 * <pre>
 * footer  u64 length of the map
 *         u64 length of the guarded start: Chronicle's headers, hash table and tier counters
 *         u64 offset of Chronicle's lock word
 *         u32 CRC32C of the guarded start
 *         u32 CRC32C of the whole map
 *         u32 CRC32C of the file's name
 *         u32 CRC32C of these 36 bytes
 *         stamp
 * </pre>
 *
 * <p>Chronicle trusts its own structures, so the footer and the guarded start are checked before it
 * opens the file. The lock word is the only part that changes after sealing: it counts as zero in
 * both checksums, and is reset on opening.
 *
 * <p>The map's length is a multiple of the writer's page size, which a reader need not share. Zeros
 * may follow the footer, up to a multiple of a page size of at most 64 KiB.
 */
package io.tendrilgraph.store.chronicle;
