package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.NumberArithmetic;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.RankedRules;
import io.tendrilgraph.process.value.ValueType;
import io.tendrilgraph.store.search.KeyOrder;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * C8QL orders all values: null, booleans, numbers, strings, arrays, objects. An absent member or
 * attribute counts as null, and an element as its document.
 */
public final class C8qlRules extends RankedRules {
  public static final C8qlRules INSTANCE = new C8qlRules();

  private static final long serialVersionUID = 1L;
  private static final Arithmetic ARITHMETIC =
      new NumberArithmetic(
          NumberArithmetic.Option.OVERFLOW_TO_DOUBLE,
          NumberArithmetic.Option.WHOLE_RESULTS_AS_LONGS);

  private C8qlRules() {
    super(
        Containers.NULL_PADDED,
        new Ranks(
            ValueType.NULL,
            ValueType.BOOLEAN,
            ValueType.NUMBER,
            ValueType.STRING,
            ValueType.LIST,
            ValueType.MAP));
  }

  public static boolean isScalar(@Nullable Object value) {
    ValueType type = INSTANCE.typeOf(value);
    return type != ValueType.LIST && type != ValueType.MAP;
  }

  /** A value's type, as a message names it. */
  static String describe(@Nullable Object value) {
    return switch (INSTANCE.typeOf(value)) {
      case NULL -> "null";
      case BOOLEAN -> "a boolean";
      case NUMBER -> "a number";
      case LIST -> "an array";
      case MAP -> "an object";
      default -> "a string";
    };
  }

  /** A type that C8QL lacks, such as a Duration, counts as a string. */
  @Override
  public ValueType typeOf(@Nullable Object value) {
    ValueType type = ValueType.of(value);
    return switch (type) {
      case ELEMENT -> ValueType.MAP;
      case MISSING, DATE, OTHER -> ValueType.STRING;
      default -> type;
    };
  }

  @Override
  public boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String
        || b instanceof String
        || (!(a instanceof Number) && a instanceof Element && b instanceof Element)) {
      return Objects.equals(a, b);
    }
    return compare(a, b) == 0;
  }

  @Override
  public @Nullable Object key(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.canonical(number);
    }
    return value == null || value instanceof String || value instanceof Boolean
        ? value
        : new HashKey(value);
  }

  @Override
  protected int compareWithin(ValueType type, Object a, Object b) {
    if (type == ValueType.MAP) {
      return a instanceof Element && a.equals(b)
          ? 0
          : super.compareWithin(
              type,
              Objects.requireNonNull(Documents.object(a)),
              Objects.requireNonNull(Documents.object(b)));
    }
    int order = super.compareWithin(type, a, b);
    // What only prints as text equals no string, since no index would find it by one.
    return order != 0 ? order : Boolean.compare(b instanceof String, a instanceof String);
  }

  @Override
  public boolean elementsAreMaps() {
    return true;
  }

  @Override
  public Arithmetic arithmetic() {
    return ARITHMETIC;
  }

  @Override
  public KeyOrder keyOrder() {
    return KeyOrder.JSON_TYPES;
  }
}
