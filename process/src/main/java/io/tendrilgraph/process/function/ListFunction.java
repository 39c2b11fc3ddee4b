package io.tendrilgraph.process.function;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.ValueRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions of lists. Positions count from 0. Where there is no item to give, the result is the
 * language's {@linkplain ValueRules#missing missing value}.
 */
public enum ListFunction implements Builtin {
  /** The list of the arguments. */
  OF,
  LENGTH,
  IS_EMPTY,
  FIRST,
  LAST,
  /** The item at a position, which counts from the end if it is negative. */
  AT,
  /** The items from one position up to another. Both are clamped to the list. */
  RANGE,
  /**
   * Takes an optional start and count. A negative start counts from the end, and a negative count
   * leaves out that many there.
   */
  SLICE,
  REVERSE,
  SORT,
  /** The first of each set of equal items. */
  DISTINCT,
  /** Replaces inner lists by their items, to an optional depth that is otherwise 1. */
  FLATTEN,
  APPEND,
  CONCAT,
  /** The distinct items of some lists. */
  UNION,
  /** The items of the first list that the second lacks. */
  DIFFERENCE,
  MIN,
  MAX,
  /** Adds from left to right, just as the language's {@code +} would. */
  SUM,
  /** Divides the {@link #SUM}, just as the language's {@code /} would. */
  MEAN;

  @Override
  public @Nullable Object apply(Arguments arguments) {
    return switch (this) {
      case OF -> new ArrayList<>(arguments.from(0));
      case LENGTH -> (long) arguments.list(0).size();
      case IS_EMPTY -> arguments.list(0).isEmpty();
      case FIRST -> Lists.at(arguments.list(0), 0, arguments.rules().missing());
      case LAST -> Lists.at(arguments.list(0), -1, arguments.rules().missing());
      case AT -> Lists.at(arguments.list(0), arguments.whole(1), arguments.rules().missing());
      case RANGE -> Lists.range(arguments.list(0), arguments.whole(1), arguments.whole(2));
      case SLICE -> slice(arguments, arguments.list(0));
      case REVERSE -> reverse(arguments.list(0));
      case SORT -> Lists.sorted(arguments.list(0), arguments.rules());
      case DISTINCT -> Lists.distinct(arguments.list(0), arguments.rules());
      case FLATTEN ->
          flatten(
              arguments,
              arguments.list(0),
              arguments.count() > 1 ? arguments.number(1).doubleValue() : 1,
              new ArrayList<>());
      case APPEND -> append(arguments.list(0), arguments.get(1));
      case CONCAT -> concat(arguments);
      case UNION -> Lists.distinct(concat(arguments), arguments.rules());
      case DIFFERENCE -> difference(arguments);
      case MIN, MAX -> extreme(arguments.list(0), arguments.rules());
      case SUM -> sum(arguments);
      case MEAN ->
          arguments.list(0).isEmpty()
              ? arguments.rules().missing()
              : arguments.calculate(
                  Arithmetic.Operation.DIVIDE, sum(arguments), (long) arguments.list(0).size());
    };
  }

  @Override
  public boolean canFail() {
    return this != OF;
  }

  private static List<?> slice(Arguments arguments, List<?> items) {
    long start = arguments.count() > 1 ? arguments.whole(1) : 0;
    List<?> tail = Lists.range(items, start < 0 ? items.size() + start : start, items.size());
    long count = arguments.count() > 2 ? arguments.whole(2) : tail.size();
    return Lists.range(tail, 0, count < 0 ? tail.size() + count : count);
  }

  private static List<?> reverse(List<?> items) {
    List<?> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }

  private static List<?> flatten(
      Arguments arguments, List<?> items, double depth, List<@Nullable Object> flat) {
    Interruption.poll();
    arguments.context().requireRoom(HeapSize.ofItems((long) flat.size() + items.size()));
    for (Object item : items) {
      if (depth >= 1 && item instanceof List<?> inner) {
        flatten(arguments, inner, depth - 1, flat);
      } else {
        flat.add(item);
      }
    }
    return flat;
  }

  private static List<?> append(List<?> items, @Nullable Object item) {
    List<@Nullable Object> longer = new ArrayList<>(items);
    longer.add(item);
    return longer;
  }

  private static List<?> concat(Arguments arguments) {
    List<@Nullable Object> all = new ArrayList<>();
    for (int i = 0; i < arguments.count(); i++) {
      List<?> items = arguments.list(i);
      arguments.context().requireRoom(Long.BYTES * ((long) all.size() + items.size()));
      all.addAll(items);
    }
    return all;
  }

  private static List<?> difference(Arguments arguments) {
    ValueRules rules = arguments.rules();
    Set<@Nullable Object> unwanted = new HashSet<>();
    arguments.list(1).forEach(item -> unwanted.add(rules.key(item)));
    return arguments.list(0).stream().filter(item -> !unwanted.contains(rules.key(item))).toList();
  }

  private @Nullable Object extreme(List<?> items, ValueRules rules) {
    Object best = Lists.at(items, 0, rules.missing());
    for (Object item : items) {
      best = this == MIN ? rules.min(best, item) : rules.max(best, item);
    }
    return best;
  }

  private static Number sum(Arguments arguments) {
    Number sum = 0L;
    for (Object item : arguments.list(0)) {
      sum = arguments.calculate(Arithmetic.Operation.ADD, sum, arguments.number(0, item));
    }
    return sum;
  }
}
