package io.tendrilgraph.strategy.cache;

import io.tendrilgraph.strategy.lower.StaysStock;
import java.lang.reflect.RecordComponent;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.jspecify.annotations.Nullable;

/**
 * Copies a plan so that it shares nothing that a caller could change. It takes only what it knows
 * to be safe, so a new kind of node can make a plan uncacheable, but never unsound.
 */
final class ImmutableCopy {
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_LIST = 3000;

  /** Equal values of these classes cannot be told apart. */
  private static final Set<Class<?>> SCALARS =
      Set.of(
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          UUID.class,
          OffsetDateTime.class);

  private ImmutableCopy() {}

  /**
   * Copies a record of the engine's, and all that it holds.
   *
   * @throws StaysStock if something in it is large, or may not be immutable
   */
  static <R extends Record> R of(Class<R> type, Record original) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] copies = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        Object value = components[i].getAccessor().invoke(original);
        // An Object is a user's value. It can reach the results, where a copy's class would show.
        copies[i] = types[i] == Object.class ? scalar(value) : copy(value);
      }
      return type.getDeclaredConstructor(types).newInstance(copies);
    } catch (ReflectiveOperationException notPublic) {
      throw new StaysStock();
    }
  }

  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Record record
        && record.getClass().getName().startsWith("io.tendrilgraph.")) {
      return of(record.getClass(), record);
    }
    if (value instanceof List<?> items) {
      return Collections.unmodifiableList(copyAll(items));
    }
    if (value instanceof Set<?> items) {
      return Collections.unmodifiableSet(new LinkedHashSet<>(copyAll(items)));
    }
    if (value instanceof P<?> predicate) {
      return predicate(predicate);
    }
    return scalar(value);
  }

  private static List<@Nullable Object> copyAll(Collection<?> items) {
    StaysStock.unless(items.size() <= LONGEST_LIST);
    List<@Nullable Object> copies = new ArrayList<>(items.size());
    items.forEach(item -> copies.add(copy(item)));
    return copies;
  }

  @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
  private static P<Object> predicate(P<?> predicate) {
    if (predicate.getClass() == AndP.class || predicate.getClass() == OrP.class) {
      List<P<Object>> parts = new ArrayList<>();
      ((ConnectiveP<?>) predicate).getPredicates().forEach(part -> parts.add(predicate(part)));
      return predicate instanceof AndP ? new AndP<>(parts) : new OrP<>(parts);
    }

    PBiPredicate<Object, Object> rule = (PBiPredicate<Object, Object>) predicate.getBiPredicate();
    Object operand = predicate.getValue();
    StaysStock.unless(
        predicate.getClass() == P.class && !predicate.isParameterized() && isScalar(rule));
    return new P<>(
        rule,
        operand instanceof List<?> items && items.stream().allMatch(ImmutableCopy::isScalar)
            ? copy(items)
            : scalar(operand));
  }

  private static @Nullable Object scalar(@Nullable Object value) {
    StaysStock.unless(isScalar(value));
    return value;
  }

  private static boolean isScalar(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      String name = constant.getDeclaringClass().getName();
      return name.startsWith("io.tendrilgraph.") || name.startsWith("org.apache.tinkerpop.");
    }
    return value == null
        || (value instanceof String text && text.length() <= LONGEST_TEXT)
        || SCALARS.contains(value.getClass());
  }
}
