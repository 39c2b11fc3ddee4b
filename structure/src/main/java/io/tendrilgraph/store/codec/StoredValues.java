package io.tendrilgraph.store.codec;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes and reads stored values. */
public final class StoredValues {
  static final int LAST_TAG = 15;

  private static final int NULL = 0;
  private static final int BOOLEAN = 1;
  private static final int BYTE = 2;
  private static final int SHORT = 3;
  private static final int INT = 4;
  private static final int LONG = 5;
  private static final int FLOAT = 6;
  private static final int DOUBLE = 7;
  private static final int CHAR = 8;
  public static final int STRING = 9;
  private static final int UNIQUE_ID = 10;
  private static final int ENCODED = 11;

  private static final int SAMPLES = 16;

  private StoredValues() {}

  /** Whether a value is its own stored form. */
  static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte
        || value instanceof Character
        || value instanceof UUID;
  }

  /** Roughly the bytes of heap that a stored value takes. */
  public static long weight(@Nullable Object stored) {
    if (stored instanceof String text) {
      return 40L + (looksWide(text) ? 3L : 1L) * text.length();
    }
    return stored instanceof Encoded encoded ? 32L + encoded.bytes.length : 20;
  }

  /** Whether a sample of a long text has a character that takes up to three bytes in the log. */
  private static boolean looksWide(String text) {
    int step = text.length() / SAMPLES;
    for (int i = 0; step > 1 && i < SAMPLES; i++) {
      if (text.charAt(i * step) > 0xFF) {
        return true;
      }
    }
    return false;
  }

  public static void write(ByteSink out, @Nullable Object stored) {
    if (stored == null) {
      out.putByte(NULL);
    } else if (stored instanceof String value) {
      out.putByte(STRING);
      out.putText(value);
    } else if (stored instanceof Long value) {
      out.putByte(LONG);
      out.putSigned(value);
    } else if (stored instanceof Integer value) {
      out.putByte(INT);
      out.putSigned(value);
    } else if (stored instanceof Double value) {
      out.putByte(DOUBLE);
      out.putLong(Double.doubleToRawLongBits(value));
    } else if (stored instanceof Boolean value) {
      out.putByte(BOOLEAN);
      out.putBoolean(value);
    } else if (stored instanceof Float value) {
      out.putByte(FLOAT);
      out.putInt(Float.floatToRawIntBits(value));
    } else if (stored instanceof Short value) {
      out.putByte(SHORT);
      out.putSigned(value);
    } else if (stored instanceof Byte value) {
      out.putByte(BYTE);
      out.putByte(value);
    } else if (stored instanceof Character value) {
      out.putByte(CHAR);
      out.putCount(value);
    } else if (stored instanceof UUID value) {
      out.putByte(UNIQUE_ID);
      out.putUuid(value);
    } else {
      out.putByte(ENCODED);
      out.putBytes(((Encoded) stored).bytes);
    }
  }

  public static @Nullable Object read(ByteSource in) {
    int tag = in.getByte();
    return switch (tag) {
      case NULL -> null;
      case BOOLEAN -> in.getBoolean();
      case BYTE -> (byte) in.getByte();
      case SHORT -> (short) in.getSigned();
      case INT -> (int) in.getSigned();
      case LONG -> in.getSigned();
      case FLOAT -> Float.intBitsToFloat(in.getInt());
      case DOUBLE -> Double.longBitsToDouble(in.getLong());
      case CHAR -> (char) in.getCount();
      case STRING -> in.getText();
      case UNIQUE_ID -> in.getUuid();
      case ENCODED -> new Encoded(in.getBytes());
      default -> throw new IllegalStateException("Unknown value tag " + tag);
    };
  }
}
