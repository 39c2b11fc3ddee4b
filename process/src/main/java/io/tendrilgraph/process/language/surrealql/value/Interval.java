package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Numbers;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A range of whole numbers. A bound that is null is open. */
public record Interval(@Nullable Long from, @Nullable Long to, boolean inclusive)
    implements Serializable {
  boolean holds(Number number) {
    return (from == null || Numbers.compare(from, number) <= 0)
        && (to == null || Numbers.compare(number, to) < (inclusive ? 1 : 0));
  }

  /** These places of a list, or NONE if a bound lies outside it. */
  public Object slice(List<?> list) {
    long start = from == null ? 0 : from;
    long end = to == null ? list.size() : inclusive ? to + 1 : to;
    return start < 0 || start > end || end > list.size()
        ? None.NONE
        : new ArrayList<>(list.subList((int) start, (int) end));
  }

  /** Something for each number, made only when it is read. */
  public List<Object> map(LongFunction<Object> item, Position at) {
    if (from == null || to == null || (double) to - from >= Integer.MAX_VALUE - 1) {
      throw at.invalid("The range " + this + " is too long to run through");
    }
    long first = from;
    int size = to < first ? 0 : (int) (to - first) + (inclusive ? 1 : 0);
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return item.apply(first + index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public String toString() {
    return Objects.toString(from, "") + (inclusive ? "..=" : "..") + Objects.toString(to, "");
  }
}
