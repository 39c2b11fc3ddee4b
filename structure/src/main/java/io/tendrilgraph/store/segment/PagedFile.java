package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.layer.SealedFile;
import java.util.Objects;

/** A file that lies in consecutive pages of one size. */
record PagedFile(PageSeries pages, long firstPage, long length) implements SealedFile {
  static final int PAGE_BITS = 16;
  static final int PAGE_BYTES = 1 << PAGE_BITS;

  @Override
  public byte getByte(long position) {
    return (byte) RawMemory.getUnsignedByte(address(position, 1));
  }

  @Override
  public long getLong(long position) {
    if (leftInPage(position) >= Long.BYTES) {
      return RawMemory.getLong(address(position, Long.BYTES));
    }
    return straddling(position, Long.BYTES);
  }

  @Override
  public void getBytes(long position, byte[] into, int at, int count) {
    for (int done = 0; done < count; ) {
      int step = Math.min(count - done, leftInPage(position + done));
      RawMemory.copy(address(position + done, step), into, at + done, step);
      done += step;
    }
  }

  @Override
  public void getFloats(long position, float[] into, int at, int count) {
    for (int done = 0; done < count; ) {
      long from = position + (long) done * Float.BYTES;
      int step = Math.min(count - done, leftInPage(from) / Float.BYTES);
      if (step == 0) {
        into[at + done++] = Float.intBitsToFloat((int) straddling(from, Float.BYTES));
      } else {
        RawMemory.copy(address(from, step * Float.BYTES), into, at + done, step);
        done += step;
      }
    }
  }

  private long straddling(long position, int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value |= (getByte(position + i) & 0xFFL) << (i * Byte.SIZE);
    }
    return value;
  }

  private static int leftInPage(long position) {
    return PAGE_BYTES - (int) (position & (PAGE_BYTES - 1));
  }

  private long address(long position, int count) {
    Objects.checkFromIndexSize(position, count, length);
    return pages.address(firstPage + (position >>> PAGE_BITS)) + (position & (PAGE_BYTES - 1));
  }
}
