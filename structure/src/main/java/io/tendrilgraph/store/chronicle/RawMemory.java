package io.tendrilgraph.store.chronicle;

import java.util.Objects;
import net.openhft.chronicle.core.UnsafeMemory;

/**
 * Unchecked reads of mapped memory. A wrong address crashes the JVM, so a caller must have the file
 * pinned and the page's checksum checked.
 */
public final class RawMemory {
  private static final long FIRST_FLOAT = UnsafeMemory.MEMORY.arrayBaseOffset(float[].class);

  private RawMemory() {}

  public static long getLong(long address) {
    return UnsafeMemory.unsafeGetLong(address);
  }

  public static int getInt(long address) {
    return UnsafeMemory.unsafeGetInt(address);
  }

  public static int getUnsignedByte(long address) {
    return UnsafeMemory.unsafeGetByte(address) & 0xFF;
  }

  public static void copy(long address, byte[] into, int at, int length) {
    Objects.checkFromIndexSize(at, length, into.length);
    UnsafeMemory.MEMORY.readBytes(address, into, at, length);
  }

  public static void copy(long address, float[] into, int at, int count) {
    Objects.checkFromIndexSize(at, count, into.length);
    UnsafeMemory.MEMORY.copyMemory(
        address, into, FIRST_FLOAT + (long) at * Float.BYTES, count * Float.BYTES);
  }
}
