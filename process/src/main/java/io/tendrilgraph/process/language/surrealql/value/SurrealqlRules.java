package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.NumberArithmetic;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.RankedRules;
import io.tendrilgraph.process.value.TextSearch;
import io.tendrilgraph.process.value.ValueType;
import io.tendrilgraph.store.search.KeyOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * SurrealQL orders all values by type and then by content. These rules are for values whose record
 * ids are {@linkplain Records#named named}; {@link Records} has them for any form of record id.
 */
public class SurrealqlRules extends RankedRules {

  private static final long serialVersionUID = 1L;
  private static final Arithmetic ARITHMETIC =
      new NumberArithmetic(
          NumberArithmetic.Option.TRUNCATING_DIVISION,
          NumberArithmetic.Option.NON_FINITE_DIVIDES_BY_ZERO);
  private static final Ranks RANKS =
      new Ranks(
          ValueType.MISSING,
          ValueType.NULL,
          ValueType.BOOLEAN,
          ValueType.NUMBER,
          ValueType.STRING,
          ValueType.DATE,
          ValueType.LIST,
          ValueType.MAP,
          ValueType.ELEMENT,
          ValueType.OTHER);

  public static final SurrealqlRules INSTANCE = new SurrealqlRules();

  SurrealqlRules() {
    super(Containers.LEXICOGRAPHIC, RANKS);
  }

  @Override
  public ValueType typeOf(@Nullable Object value) {
    if (value == None.NONE) {
      return ValueType.MISSING;
    }
    return value instanceof RecordId ? ValueType.ELEMENT : ValueType.of(value);
  }

  @Override
  protected int compareWithin(ValueType type, Object a, Object b) {
    if (a instanceof RecordId first && b instanceof RecordId second) {
      int order = compare(first.table(), second.table());
      return order != 0 ? order : compare(first.key(), second.key());
    }
    return type == ValueType.OTHER
        ? compare(PlainValues.of(a), PlainValues.of(b))
        : super.compareWithin(type, a, b);
  }

  @Override
  public boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if ((a instanceof String && b instanceof String) || Data.isNothing(a) || Data.isNothing(b)) {
      return Objects.equals(a, b);
    }
    if (!(a instanceof Number) && a instanceof List<?> first && b instanceof List<?> second) {
      Interruption.poll();
      boolean equal = first.size() == second.size();
      for (int i = 0; equal && i < first.size(); i++) {
        equal = areEqual(first.get(i), second.get(i));
      }
      return equal;
    }
    return Objects.equals(key(a), key(b));
  }

  @Override
  public @Nullable Object key(@Nullable Object value) {
    return Equality.key(value);
  }

  @Override
  public boolean contains(@Nullable Object whole, @Nullable Object part) {
    if (whole instanceof String text) {
      return part instanceof String piece && TextSearch.contains(text, piece);
    }
    if (whole instanceof Interval range) {
      return part instanceof Number number && range.holds(number);
    }
    return super.contains(whole, part);
  }

  /** Makes the value's key once, since that can mean finding a record. */
  @Override
  public int indexOf(List<?> items, @Nullable Object value) {
    Interruption.poll();
    Object wanted = key(value);
    for (int i = 0; i < items.size(); i++) {
      if (Objects.equals(wanted, key(items.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public Object missing() {
    return None.NONE;
  }

  @Override
  public Records in(GraphContext context) {
    return new Records(context);
  }

  @Override
  public boolean acceptsRefs() {
    return true;
  }

  @Override
  public Arithmetic arithmetic() {
    return ARITHMETIC;
  }

  @Override
  public KeyOrder keyOrder() {
    return KeyOrder.DATES_APART;
  }
}
