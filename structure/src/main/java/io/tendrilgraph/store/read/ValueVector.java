package io.tendrilgraph.store.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growable array of values that holds Integers, Longs and Doubles unboxed. Each position has its
 * own type, so a few odd values do not box the rest. The caller keeps track of the size.
 */
public class ValueVector {
  /** Null, or any value that has no type of its own here. A position starts as null. */
  public static final byte OBJECT = 0;

  /** No value: {@link GraphReader#ABSENT}. */
  public static final byte ABSENT = 1;

  public static final byte INT = 2;
  public static final byte LONG = 3;
  public static final byte DOUBLE = 4;

  private static final int FIRST_CAPACITY = 16;

  private static final byte[] NO_TYPES = {};
  private static final long[] NO_BITS = {};
  private static final @Nullable Object[] NO_OBJECTS = {};

  private byte[] types = NO_TYPES;

  // Each of these is empty until it is first needed, and from then on as long as the types.
  private long[] bits = NO_BITS;
  private @Nullable Object[] objects = NO_OBJECTS;

  /** Makes room for the positions below {@code capacity}, and keeps the values so far. */
  public final void reserve(int capacity) {
    if (capacity > types.length) {
      grow(Math.max(Math.max(capacity, FIRST_CAPACITY), 2 * types.length));
    }
  }

  private void grow(int capacity) {
    types = Arrays.copyOf(types, capacity);
    if (bits.length > 0) {
      bits = Arrays.copyOf(bits, capacity);
    }
    if (objects.length > 0) {
      objects = Arrays.copyOf(objects, capacity);
    }
  }

  public final byte type(int index) {
    return types[index];
  }

  /** Whether a value is an {@link #INT} or a {@link #LONG}. */
  public final boolean isWhole(int index) {
    byte type = types[index];
    return type == INT || type == LONG;
  }

  /** Whether a value is an unboxed number. */
  public final boolean isNumber(int index) {
    return isWhole(index) || types[index] == DOUBLE;
  }

  /** The nearest double to an unboxed number, and NaN for any other value. */
  public final double asDouble(int index) {
    if (types[index] == DOUBLE) {
      return doubleAt(index);
    }
    return isWhole(index) ? (double) bits[index] : Double.NaN;
  }

  /** The value of an {@link #INT} or a {@link #LONG}. */
  public final long longAt(int index) {
    return bits[index];
  }

  /** The value of a {@link #DOUBLE}. */
  public final double doubleAt(int index) {
    return Double.longBitsToDouble(bits[index]);
  }

  /** The value of an {@link #OBJECT}. */
  public final @Nullable Object objectAt(int index) {
    return objects.length == 0 ? null : objects[index];
  }

  /** The value of any type, boxed. */
  public final @Nullable Object get(int index) {
    return types[index] == OBJECT ? objectAt(index) : box(index);
  }

  /** The value of any type but {@link #OBJECT}, boxed. */
  protected Object box(int index) {
    return switch (types[index]) {
      case INT -> Integer.valueOf((int) bits[index]);
      case LONG -> Long.valueOf(bits[index]);
      case DOUBLE -> Double.valueOf(doubleAt(index));
      default -> GraphReader.ABSENT;
    };
  }

  /** Stores any value under its type. */
  public void set(int index, @Nullable Object value) {
    if (value instanceof Integer number) {
      setBits(index, INT, number);
    } else if (value instanceof Long number) {
      setBits(index, LONG, number);
    } else if (value instanceof Double number) {
      setDouble(index, number);
    } else if (value == GraphReader.ABSENT) {
      setAbsent(index);
    } else {
      setObject(index, value);
    }
  }

  /** Stores a value that is known to be of the type {@link #OBJECT}. */
  public final void setObject(int index, @Nullable Object value) {
    types[index] = OBJECT;
    if (objects.length == 0) {
      if (value == null) {
        return;
      }
      objects = new Object[types.length];
    }
    objects[index] = value;
  }

  public final void setAbsent(int index) {
    types[index] = ABSENT;
  }

  public final void setDouble(int index, double value) {
    setBits(index, DOUBLE, Double.doubleToRawLongBits(value));
  }

  /** Stores a whole number as it is, or a double as its raw bits. */
  public final void setBits(int index, byte type, long value) {
    types[index] = type;
    bits()[index] = value;
  }

  /**
   * Sets the type of a range. Unless it is {@link #ABSENT}, the caller then fills {@link #bits} or
   * {@link #objects}.
   */
  public final void fillType(int from, int to, byte type) {
    Arrays.fill(types, from, to, type);
  }

  /** The backing array of the types, valid until the vector grows. */
  public final byte[] types() {
    return types;
  }

  /** The backing array of the numbers, valid until the vector grows. */
  public final long[] bits() {
    if (bits.length == 0) {
      bits = new long[types.length];
    }
    return bits;
  }

  /** Copies one value without boxing it. */
  public final void copy(int index, ValueVector source, int sourceIndex) {
    byte type = source.types[sourceIndex];
    if (type == OBJECT) {
      setObject(index, source.objectAt(sourceIndex));
    } else if (type == ABSENT) {
      setAbsent(index);
    } else {
      setBits(index, type, source.bits[sourceIndex]);
    }
  }

  /** Whether the first {@code size} values are all of the types {@link #INT} and {@link #LONG}. */
  public final boolean areWhole(int size) {
    int differing = 0;
    for (int i = 0; i < size; i++) {
      // The two types differ only in their lowest bit.
      differing |= types[i] ^ INT;
    }
    return differing >> 1 == 0;
  }

  /** Whether an object other than null was ever stored. */
  public final boolean hasObjects() {
    return objects.length > 0;
  }

  /** The backing array of the objects, valid until the vector grows. */
  public final @Nullable Object[] objects() {
    if (objects.length == 0) {
      objects = new Object[types.length];
    }
    return objects;
  }
}
