package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.KeyOrder;
import org.jspecify.annotations.Nullable;

/**
 * The rules of the JSON steps, HelixQL and TypeQL. Equality is {@link Equality}'s. A test of order
 * holds only between two numbers, two dates or two strings, and a sort leaves containers as they
 * come.
 */
public final class StandardRules extends RankedRules {
  private static final long serialVersionUID = 1L;

  public static final StandardRules INSTANCE = new StandardRules(new NumberArithmetic());

  private final Arithmetic arithmetic;

  public StandardRules(Arithmetic arithmetic) {
    super(
        Containers.LEXICOGRAPHIC,
        new Ranks(
            ValueType.MISSING,
            ValueType.NULL,
            ValueType.BOOLEAN,
            ValueType.NUMBER,
            ValueType.DATE,
            ValueType.STRING));
    this.arithmetic = arithmetic;
  }

  @Override
  public boolean areEqual(@Nullable Object a, @Nullable Object b) {
    return Equality.holds(a, b);
  }

  @Override
  public @Nullable Object key(@Nullable Object value) {
    return Equality.key(value);
  }

  @Override
  public boolean areComparable(@Nullable Object a, @Nullable Object b) {
    ValueType type = typeOf(a);
    return type == typeOf(b)
        && (type == ValueType.STRING
            || type == ValueType.DATE
            || (type == ValueType.NUMBER && !Numbers.isNaN(a) && !Numbers.isNaN(b)));
  }

  @Override
  public boolean ordersAcrossTypes() {
    return false;
  }

  @Override
  public boolean contains(@Nullable Object whole, @Nullable Object part) {
    return indexOf(Relation.choices(whole), part) >= 0;
  }

  @Override
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  @Override
  public KeyOrder keyOrder() {
    return KeyOrder.SAME;
  }
}
