package io.tendrilgraph.store.codec;

import java.util.zip.CRC32C;

/** CRC32C, the checksum of every file and page. */
public final class Checksums {
  private Checksums() {}

  public static int of(byte[] bytes, int from, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, length);
    return (int) crc.getValue();
  }

  /** A checksum that has taken in {@code salt}, which ties the bytes that follow to their place. */
  public static CRC32C salted(long salt) {
    CRC32C crc = new CRC32C();
    for (int i = 0; i < Long.BYTES; i++) {
      crc.update((int) (salt >>> (8 * i)));
    }
    return crc;
  }

  /** The checksum of a salt and the first {@code length} bytes. */
  public static int salted(long salt, byte[] bytes, int length) {
    CRC32C crc = salted(salt);
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** Whether the first {@code length} bytes end with the checksum of those before it. */
  public static boolean holds(byte[] bytes, int length) {
    int end = length - Integer.BYTES;
    return end >= 0
        && length <= bytes.length
        && new ByteSource(bytes, end).getInt() == of(bytes, 0, end);
  }
}
