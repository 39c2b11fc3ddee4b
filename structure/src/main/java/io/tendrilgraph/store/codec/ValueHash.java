package io.tendrilgraph.store.codec;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * The 48-bit hashes that indexes are sorted by. They are part of the file format.
 *
 * <p>Whenever Gremlin's {@code eq} holds for a stored value and a sought one, the stored value's
 * hash is among the sought one's probes. One hash would not do, since {@code eq} is not transitive:
 * 0.1f and 0.1d both equal the BigDecimal 0.1, but not each other.
 */
@SuppressWarnings("JavaUtilDate") // Users store Dates.
public final class ValueHash {
  /** Shared by all serialized objects, whose equality their bytes do not show. */
  private static final long OTHER = 1;

  private static final long NULL = 2;
  private static final int ITEMS_HASHED = 64;

  private ValueHash() {}

  /** The hash of an id, which must match exactly. */
  public static long ofId(Object id) {
    return finish(id instanceof Long number ? number : nested(id));
  }

  public static long ofStored(@Nullable Object stored) {
    return of(ValueCodec.OPAQUE.fromStored(stored));
  }

  /** The hash that a value would have if it were stored. */
  public static long of(@Nullable Object value) {
    if (value instanceof Number number) {
      return ofDouble(toDouble(number));
    }
    return finish(value instanceof Date date ? date.getTime() : nested(value));
  }

  /** The hash of two hashes, for an index of several keys. */
  public static long ofPair(long first, long second) {
    return finish(combine(mix(first), second));
  }

  /**
   * Gives each hash that a stored value equal to {@code value} may have.
   *
   * @return false if there are too many to give
   */
  public static boolean probe(@Nullable Object value, LongConsumer hashes) {
    if (value instanceof Number number) {
      return probeNumber(number, hashes);
    }
    if (value instanceof Date date) {
      // Subclasses of Date are stored serialized, and hash as nested dates do.
      hashes.accept(finish(date.getTime()));
    }
    hashes.accept(finish(nested(value)));
    return true;
  }

  /** As {@link #probe}, but gives the hashes however many they are: a few hundred at most. */
  public static void probeAll(@Nullable Object value, LongConsumer hashes) {
    if (!probe(value, hashes) && value instanceof Float real) {
      long step = (long) Math.ulp(real);
      for (long whole = real.longValue() - step; whole <= real.longValue() + step; whole++) {
        hashes.accept(ofDouble((double) whole));
      }
    }
  }

  private static boolean probeNumber(Number number, LongConsumer hashes) {
    double exact = toDouble(number);
    if (Double.isNaN(exact)) {
      return true;
    }
    hashes.accept(ofDouble(exact));
    double alternative = exact;
    if (number instanceof Float) {
      // Against a BigDecimal, a float counts as the digits it prints as.
      alternative = Double.parseDouble(number.toString());
    } else if (number instanceof Integer) {
      alternative = number.floatValue();
    } else if (!(number instanceof Long || number instanceof Double)) {
      alternative = Float.parseFloat(toDecimal(number).toString());
    }
    if (alternative != exact) {
      hashes.accept(ofDouble(alternative));
    }
    // Ints are rounded to compare with a float, so many of them equal a large one.
    return !(number instanceof Float && Math.abs(exact) >= 0x1p24 && Math.abs(exact) <= 0x1p31);
  }

  private static double toDouble(Number number) {
    if (number instanceof Double
        || number instanceof Float
        || number instanceof Long
        || number instanceof Integer) {
      return number.doubleValue();
    }
    return Double.parseDouble(toDecimal(number).toString());
  }

  private static BigDecimal toDecimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof BigInteger whole
        ? new BigDecimal(whole)
        : BigDecimal.valueOf(number.longValue());
  }

  private static long ofDouble(double value) {
    return finish(Double.doubleToLongBits(value == 0 ? 0 : value));
  }

  /** A hash on which all equal values agree, and which is therefore coarse for numbers. */
  private static long nested(@Nullable Object value) {
    if (value == null) {
      return NULL;
    }
    if (value instanceof String text) {
      long hash = text.length();
      for (int i = 0; i < text.length(); i++) {
        hash = combine(hash, text.charAt(i));
      }
      return hash;
    }
    if (value instanceof Number number) {
      return (long) (float) toDouble(number);
    }
    if (value instanceof Vertex || value instanceof Edge) {
      return nested(((Element) value).id());
    }
    if (value instanceof Set<?> set) {
      long hash = 0;
      for (Object item : set) {
        hash += mix(nested(item) + 1);
      }
      return hash;
    }
    if (value instanceof List<?> || value.getClass().isArray()) {
      return ofSequence(value);
    }
    if (value instanceof Map<?, ?> map) {
      return nested(map.entrySet());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return combine(mix(nested(entry.getKey())), nested(entry.getValue()));
    }
    return value instanceof Date ? OTHER : ofScalar(value);
  }

  /** Gremlin holds an array equal to a list of the same items. */
  private static long ofSequence(Object sequence) {
    int length = sequence instanceof List<?> list ? list.size() : Array.getLength(sequence);
    long hash = length;
    for (int i = 0; i < Math.min(length, ITEMS_HASHED); i++) {
      hash =
          combine(
              hash,
              nested(sequence instanceof List<?> list ? list.get(i) : Array.get(sequence, i)));
    }
    return hash;
  }

  private static long ofScalar(Object value) {
    ByteSink out = new ByteSink();
    if (StoredValues.isPlain(value)) {
      StoredValues.write(out, value);
    } else if (!Scalars.write(out, value)) {
      return OTHER;
    }
    long hash = 0;
    for (int i = 0; i < out.size(); i++) {
      hash = combine(hash, out.array()[i]);
    }
    return hash;
  }

  private static long combine(long hash, long next) {
    return (Long.rotateLeft(hash, 23) ^ next) * 0x9E3779B97F4A7C15L;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  private static long finish(long hash) {
    return mix(hash) >>> 16;
  }
}
