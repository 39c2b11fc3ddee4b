package io.tendrilgraph.store.search;

import io.tendrilgraph.store.codec.ByteSink;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a range index, which are part of the file format. A key is a byte for the type of
 * value and then the value, such that no key begins another.
 *
 * <p>One index serves languages whose orders differ in details, so keys are coarse: values with
 * different keys compare as their keys do, and those with one key may compare any way. Floats bend
 * this by up to one step of a float, and a row whose order its key cannot give is marked {@link
 * #UNPLACED}.
 */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
final class RangeKeys {
  static final String UP = "up";
  static final String DOWN = "down";

  static final byte MISSING = 0;
  static final byte NULL = 1;
  static final byte BOOLEAN = 2;
  static final byte NUMBER = 3;
  static final byte MOMENT = 4;
  static final byte TEXT = 5;
  static final byte OTHER = 6;

  /** Marks a row with several values. */
  static final byte SEVERAL = 7;

  /** Marks a row that languages may sort elsewhere than its key says. */
  static final byte UNPLACED = 8;

  private static final int MAX_CHARS = 128;
  private static final int LONGEST_FIXED = 1 + Long.BYTES + Integer.BYTES;
  private static final double INT_LIMIT = 0x1p31;

  private RangeKeys() {}

  static List<byte[]> ofRow(List<@Nullable Object> values) {
    if (values.isEmpty()) {
      return List.of(bare(MISSING));
    }
    List<byte[]> keys = new ArrayList<>();
    values.forEach(value -> keys.add(of(value)));
    if (values.size() > 1) {
      keys.add(bare(SEVERAL));
    }
    if (values.size() > 1 || !isPlaced(values.get(0))) {
      keys.add(bare(UNPLACED));
    }
    return keys;
  }

  private static boolean isPlaced(@Nullable Object value) {
    if (value instanceof Float real) {
      return Math.abs(real) < INT_LIMIT || real.isNaN();
    }
    return value == null
        || value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof OffsetDateTime;
  }

  static byte[] of(@Nullable Object value) {
    if (value instanceof Number number) {
      return ofNumber(number.doubleValue());
    }
    if (value instanceof String || value instanceof UUID) {
      return ofText(value.toString(), 0);
    }
    if (value instanceof Boolean truth) {
      return new byte[] {BOOLEAN, (byte) (truth ? 1 : 0)};
    }
    Instant moment = moment(value);
    if (moment == null) {
      return bare(value == null ? NULL : OTHER);
    }
    return ByteBuffer.allocate(LONGEST_FIXED)
        .put(MOMENT)
        .putLong(moment.getEpochSecond() ^ Long.MIN_VALUE)
        .putInt(moment.getNano())
        .array();
  }

  private static @Nullable Instant moment(@Nullable Object value) {
    if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    if (value instanceof ZonedDateTime time) {
      return time.toInstant();
    }
    if (value instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    return value instanceof Instant instant ? instant : null;
  }

  /** The two zeros have one key, and NaN comes last. */
  static byte[] ofNumber(double number) {
    byte[] key = new byte[1 + Long.BYTES];
    key[0] = NUMBER;
    NumericUtils.longToSortableBytes(NumericUtils.doubleToSortableLong(number + 0.0), key, 1);
    return key;
  }

  /**
   * Stops at the first character from the surrogates up, where the order of UTF-16 and that of code
   * points part. A key ends with 0, and no other byte of it is 0 or 255.
   */
  static byte[] ofText(String text, int lastByte) {
    ByteSink key = new ByteSink();
    key.putByte(TEXT);
    for (int i = 0; i < Math.min(text.length(), MAX_CHARS); i++) {
      if (text.charAt(i) >= Character.MIN_SURROGATE) {
        key.putByte(0xF0);
        break;
      }
      int code = text.charAt(i) + 1;
      if (code < 0x80) {
        key.putByte(code);
      } else {
        key.putByte(0x80 | (code >> 12));
        key.putByte(0x80 | ((code >> 6) & 0x3F));
        key.putByte(0x80 | (code & 0x3F));
      }
    }
    key.putByte(lastByte);
    return key.toArray();
  }

  /** The least key of a type of value. */
  static byte[] bare(byte sort) {
    return new byte[] {sort, 0};
  }

  /** A bound above every key of a type of value. */
  static byte[] above(byte sort) {
    byte[] bound = new byte[LONGEST_FIXED];
    Arrays.fill(bound, (byte) -1);
    bound[0] = sort;
    return bound;
  }

  /** A bound beyond every number that, rounded to a float, might tie with this one. */
  static byte[] beyond(double number, boolean upwards) {
    float near = (float) number;
    return ofNumber(upwards ? Math.nextUp(Math.nextUp(near)) : Math.nextDown(Math.nextDown(near)));
  }

  /** The last key that a sorted read must visit to find every row that may tie with this key. */
  static byte[] reach(byte[] key, boolean upwards) {
    if (key[0] == MISSING || key[0] == NULL) {
      // Some languages read a missing value as null.
      return bare(upwards ? NULL : MISSING);
    }
    if (key[0] != NUMBER) {
      return key;
    }
    double number = NumericUtils.sortableLongToDouble(NumericUtils.sortableBytesToLong(key, 1));
    return Math.abs(number) <= INT_LIMIT ? beyond(number, upwards) : key;
  }

  static byte[] complement(byte[] key) {
    byte[] flipped = new byte[key.length];
    for (int i = 0; i < key.length; i++) {
      flipped[i] = (byte) ~key[i];
    }
    return flipped;
  }
}
