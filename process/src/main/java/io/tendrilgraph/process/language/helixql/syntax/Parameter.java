package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.value.Values;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PlainValues;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A parameter in a query's header.
 *
 * @param depth how many arrays are around the type
 */
public record Parameter(String name, boolean optional, Type type, int depth, Position at) {
  /** The declarable types. An integer type has its width in bits. */
  public enum Type {
    STRING("String", 0),
    BOOLEAN("Boolean", 0),
    I8("I8", 8),
    I16("I16", 16),
    I32("I32", 32),
    I64("I64", 64),
    U8("U8", 8),
    U16("U16", 16),
    U32("U32", 32),
    U64("U64", 64),
    U128("U128", 128),
    F32("F32", 0),
    F64("F64", 0),
    ID("ID", 0),
    DATE("Date", 0);

    private final String written;
    private final int bits;

    Type(String written, int bits) {
      this.written = written;
      this.bits = bits;
    }

    static Type named(String name, Position at) {
      for (Type type : values()) {
        if (type.written.equals(name)) {
          return type;
        }
      }
      throw at.unsupported("The parameter type " + Excerpt.of(name));
    }

    /** Null if the value is not of this type. */
    private @Nullable Object admit(@Nullable Object value) {
      return switch (this) {
        case STRING -> value instanceof String || value instanceof UUID ? value.toString() : null;
        case BOOLEAN -> value instanceof Boolean ? value : null;
        case F32, F64 -> value instanceof Number number ? (Object) number.doubleValue() : null;
        case ID -> Values.idText(value);
        case DATE -> Values.date(value);
        default -> value instanceof Number number ? whole(number) : null;
      };
    }

    private @Nullable Number whole(Number number) {
      Number small = Numbers.canonical(number);
      BigInteger exact =
          number instanceof BigInteger big
              ? big
              : small instanceof Long whole ? BigInteger.valueOf(whole) : null;
      if (exact == null
          || !(written.startsWith("U")
              ? exact.signum() >= 0 && exact.bitLength() <= bits
              : exact.bitLength() < bits)) {
        return null;
      }
      return exact.bitLength() < Long.SIZE ? small : exact;
    }
  }

  /** This parameter's value among those given, in the form that the query works with. */
  public @Nullable Object valueIn(Map<String, ?> given) {
    Object value = given.get(name);
    if (value == null && !optional) {
      throw at.invalid("The parameter " + Excerpt.of(name) + " is missing");
    }
    return value == null ? null : admit(value, depth);
  }

  private Object admit(@Nullable Object value, int arrays) {
    List<?> items = arrays == 0 ? null : PlainValues.items(value);
    if (items != null) {
      return items.stream().map(item -> admit(item, arrays - 1)).toList();
    }
    Object admitted = arrays == 0 ? type.admit(value) : null;
    if (admitted == null) {
      throw at.invalid(
          "The parameter "
              + Excerpt.of(name)
              + " must be of the type "
              + "[".repeat(depth)
              + type.written
              + "]".repeat(depth)
              + ", and "
              + Excerpt.of(value)
              + " does not fit");
    }
    return admitted;
  }
}
