/**
 * Values as bytes, and their index hashes. Internal.
 *
 * <p>A <em>stored value</em> is what the store keeps for a user's value: the value itself when it
 * is null, a boxed primitive, a String or a UUID, and otherwise an {@link
 * io.tendrilgraph.store.codec.Encoded}. Stored values are immutable, and are copied between files
 * without being decoded.
 *
 * <h2>Format</h2>
 *
 * <p>Fixed-width numbers are little-endian. A <em>count</em> is an unsigned varint, seven bits to a
 * byte, low bits first; a <em>signed</em> number is zigzagged into a count. <em>Text</em> is a
 * count of {@code length * 2 + wide}, then each UTF-16 unit as one byte or, if wide, as a count. A
 * value is a tag byte and a payload: {@code StoredValues} has tags 0 to 15, {@code Scalars} 16 to
 * 63 and {@code ValueCodec} 64 to 127. Tags from 128 on belong to the cells of segments.
 */
package io.tendrilgraph.store.codec;
