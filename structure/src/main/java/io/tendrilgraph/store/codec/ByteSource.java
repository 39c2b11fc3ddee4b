package io.tendrilgraph.store.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;

/** Reads what a {@link ByteSink} wrote. */
public final class ByteSource {
  private final byte[] bytes;
  private int position;

  public ByteSource(byte[] bytes) {
    this(bytes, 0);
  }

  public ByteSource(byte[] bytes, int position) {
    this.bytes = bytes;
    this.position = position;
  }

  public int peekByte() {
    return bytes[position] & 0xFF;
  }

  public int getByte() {
    return bytes[position++] & 0xFF;
  }

  public boolean getBoolean() {
    return getByte() != 0;
  }

  private long getFixed(int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value |= (long) getByte() << (8 * i);
    }
    return value;
  }

  public int getInt() {
    return (int) getFixed(Integer.BYTES);
  }

  public long getLong() {
    return getFixed(Long.BYTES);
  }

  public long getCount() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = getByte();
      value |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  /** A count that fits an int. */
  public int getSize() {
    return Math.toIntExact(getCount());
  }

  public long getSigned() {
    long zigzag = getCount();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  public byte[] getBytes() {
    int length = getSize();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public UUID getUuid() {
    return new UUID(getLong(), getLong());
  }

  public String getText() {
    long header = getCount();
    int length = (int) (header >>> 1);
    if ((header & 1) == 0) {
      position += length;
      return new String(bytes, position - length, length, StandardCharsets.ISO_8859_1);
    }
    char[] units = new char[length];
    for (int i = 0; i < length; i++) {
      units[i] = (char) getCount();
    }
    return new String(units);
  }
}
