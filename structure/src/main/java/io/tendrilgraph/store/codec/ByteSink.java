package io.tendrilgraph.store.codec;

import java.util.Arrays;
import java.util.UUID;

/** A growing array of bytes. */
public final class ByteSink {
  public static final int MAX_SIZE = Integer.MAX_VALUE - 64;

  private byte[] bytes = new byte[64];
  private int size;

  public int size() {
    return size;
  }

  /** The backing array, valid up to {@link #size()}. */
  public byte[] array() {
    return bytes;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  public void clear() {
    size = 0;
  }

  public void putByte(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  public void putBoolean(boolean value) {
    putByte(value ? 1 : 0);
  }

  /** Writes the low {@code width} bytes of a number. */
  public void putFixed(long value, int width) {
    reserve(width);
    for (int i = 0; i < width; i++) {
      bytes[size++] = (byte) (value >>> (8 * i));
    }
  }

  public void putInt(int value) {
    putFixed(value, Integer.BYTES);
  }

  public void putLong(long value) {
    putFixed(value, Long.BYTES);
  }

  public void putCount(long count) {
    reserve(10);
    long rest = count;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
  }

  public void putSigned(long value) {
    putCount((value << 1) ^ (value >> 63));
  }

  public void putRaw(byte[] source, int from, int length) {
    reserve(length);
    System.arraycopy(source, from, bytes, size, length);
    size += length;
  }

  /** Writes an array after its length. */
  public void putBytes(byte[] source) {
    putCount(source.length);
    putRaw(source, 0, source.length);
  }

  public void putUuid(UUID uuid) {
    putLong(uuid.getMostSignificantBits());
    putLong(uuid.getLeastSignificantBits());
  }

  /** Writes UTF-16 units, not UTF-8, so that a lone surrogate survives. */
  public void putText(String text) {
    int length = text.length();
    boolean wide = false;
    for (int i = 0; i < length && !wide; i++) {
      wide = text.charAt(i) > 0xFF;
    }
    putCount(2L * length + (wide ? 1 : 0));
    reserve(length);
    for (int i = 0; i < length; i++) {
      if (wide) {
        putCount(text.charAt(i));
      } else {
        bytes[size++] = (byte) text.charAt(i);
      }
    }
  }

  /** Appends the CRC32C of everything written so far. */
  public void putChecksum() {
    putInt(Checksums.of(bytes, 0, size));
  }

  private void reserve(int count) {
    if (count > bytes.length - size) {
      long needed = (long) size + count;
      if (needed > MAX_SIZE) {
        throw new IllegalArgumentException("A value may take 2 GB at most");
      }
      // Leaves some slack after a large value, so that the next byte does not double the array.
      long grown = Math.max(needed + needed / 16, 2L * bytes.length);
      bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_SIZE, grown));
    }
  }
}
