package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.codec.StoredValues;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A view of a string of one-byte characters in a page's dictionary. Reusable. */
final class PageText implements CharSequence {
  private static final int MORE_BYTES = 0x80;

  private long address;
  private int length;

  /** Moves to the cell of a code. Returns false if that is not such a string. */
  boolean moveTo(long page, long code) {
    long cell = Page.items(page, Cells.BYTES) + Page.get(page, Cells.STARTS, code);
    if (RawMemory.getUnsignedByte(cell) != StoredValues.STRING) {
      return false;
    }
    // A cell in a page is at most 1 KB, so its count takes one byte or two.
    int header = RawMemory.getUnsignedByte(cell + 1);
    address = cell + 2;
    if (header >= MORE_BYTES) {
      header = (header - MORE_BYTES) | RawMemory.getUnsignedByte(address++) << 7;
    }
    length = header >>> 1;
    return (header & 1) == 0;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return (char) RawMemory.getUnsignedByte(address + Objects.checkIndex(index, length));
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    byte[] bytes = new byte[length];
    RawMemory.copy(address, bytes, 0, length);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
