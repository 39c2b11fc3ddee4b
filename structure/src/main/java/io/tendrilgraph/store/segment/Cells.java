package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.read.ValueVector;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a page: its first three arrays. */
final class Cells {
  static final int CODES = 0;
  static final int STARTS = 1;
  static final int BYTES = 2;
  static final int ARRAY_COUNT = 3;

  static final int DICTIONARY = 0;
  static final int LONGS = 1;
  static final int INTS = 2;
  static final int DOUBLES = 3;
  static final int FLOATS = 4;
  static final int BOOLEANS = 5;

  static final int PROPERTIES_TAG = 128;
  static final int BLOB_TAG = 129;
  static final int BLOB_PAGE = 1 << 16;

  private Cells() {}

  /** The type in a {@link ValueVector} that takes a form's codes as they are, or else OBJECT. */
  static byte unboxedType(int form) {
    return switch (form) {
      case LONGS -> ValueVector.LONG;
      case INTS -> ValueVector.INT;
      case DOUBLES -> ValueVector.DOUBLE;
      default -> ValueVector.OBJECT;
    };
  }

  /** A stored value or a {@code Prop[]}. */
  static @Nullable Object get(long page, int slot, PageSeries blobs) {
    long code = Page.get(page, CODES, slot);
    return switch (Page.form(page)) {
      case LONGS -> code;
      case INTS -> (int) code;
      case DOUBLES -> Double.longBitsToDouble(code);
      case FLOATS -> Float.intBitsToFloat((int) code);
      case BOOLEANS -> code != 0;
      default -> fromDictionary(page, code, blobs);
    };
  }

  private static @Nullable Object fromDictionary(long page, long code, PageSeries blobs) {
    long start = Page.get(page, STARTS, code);
    int length = (int) (Page.get(page, STARTS, code + 1) - start);
    long address = Page.items(page, BYTES) + start;
    if (length <= ShortStringCache.MAX_BYTES
        && RawMemory.getUnsignedByte(address) == StoredValues.STRING) {
      return ShortStringCache.at(address, length);
    }
    byte[] bytes = new byte[length];
    RawMemory.copy(address, bytes, 0, length);
    byte[] cell = (bytes[0] & 0xFF) == BLOB_TAG ? fromBlob(new ByteSource(bytes, 1), blobs) : bytes;
    if ((cell[0] & 0xFF) == PROPERTIES_TAG) {
      return Props.read(new ByteSource(cell, 1), IntUnaryOperator.identity());
    }
    return StoredValues.read(new ByteSource(cell));
  }

  private static byte[] fromBlob(ByteSource pointer, PageSeries blobs) {
    long number = pointer.getCount();
    byte[] cell = new byte[pointer.getSize()];
    for (long done = 0; done < cell.length; done += BLOB_PAGE) {
      RawMemory.copy(
          blobs.address(number++), cell, (int) done, (int) Math.min(BLOB_PAGE, cell.length - done));
    }
    return cell;
  }
}
