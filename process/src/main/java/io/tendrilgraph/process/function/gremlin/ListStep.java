package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A step that makes one collection of two. Its sets are HashSets that grow an item at a time, to
 * have the order of TinkerPop's.
 *
 * @param fromChild whether the argument is a child traversal's result, which errors then say
 */
public record ListStep(Operation operation, boolean fromChild) implements StepFunction {
  /** Up to this many items are searched faster in a list than a set of them is made. */
  private static final int SHORT_LIST = 8;

  /** The steps, by name. */
  public enum Operation {
    COMBINE,
    DIFFERENCE,
    DISJUNCT,
    INTERSECT,
    /** The union of two collections, or of two maps. */
    MERGE,
    PRODUCT;

    private final String step = name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void check(@Nullable Object input) {
    if (operation != Operation.MERGE || !(input instanceof Map)) {
      checkInput(operation.step, input);
    }
  }

  static void checkInput(String step, @Nullable Object input) {
    if (input == null) {
      throw new IllegalArgumentException("Incoming traverser for " + step + " step can't be null.");
    }
    if (!isList(input)) {
      throw new IllegalArgumentException(
          step
              + " step can only take an array or an Iterable type for incoming traversers, encountered "
              + input.getClass());
    }
  }

  @Override
  public Object apply(@Nullable Object[] operands, GraphContext context) {
    Object argument = StepFunction.argument(operands, 1);
    if (operation == Operation.MERGE && operands[0] instanceof Map<?, ?> map) {
      return mergeMaps(map, argument);
    }
    if (!isList(argument)) {
      throw notAList(argument);
    }
    Collection<?> left = collectionOf(operands[0]);
    Collection<?> right = collectionOf(argument);
    context.requireRoom(HeapSize.ofItems((long) left.size() + right.size()));
    return switch (operation) {
      case COMBINE -> addAll(new ArrayList<>(left.size() + right.size()), left, right);
      case MERGE -> addAll(new HashSet<>(), left, right);
      case DIFFERENCE -> addMissing(new HashSet<>(), left, searchable(right));
      case DISJUNCT -> disjunct(setOf(left), setOf(right));
      case INTERSECT -> intersect(setOf(left), right);
      case PRODUCT -> product(left, right, context);
    };
  }

  private static boolean isList(@Nullable Object value) {
    return value instanceof Iterable || Items.isArray(value);
  }

  private static Collection<?> collectionOf(@Nullable Object list) {
    return list instanceof Collection<?> items ? items : Items.listOf(list);
  }

  private static Collection<?> searchable(Collection<?> items) {
    return items instanceof List && items.size() > SHORT_LIST ? new HashSet<>(items) : items;
  }

  private static Collection<?> setOf(Collection<?> items) {
    return addAll(new HashSet<>(), items, List.of());
  }

  private static Collection<?> addAll(
      Collection<@Nullable Object> target, Collection<?> first, Collection<?> second) {
    target.addAll(first);
    target.addAll(second);
    return target;
  }

  private static Set<@Nullable Object> addMissing(
      Set<@Nullable Object> target, Collection<?> items, Collection<?> from) {
    for (Object item : items) {
      if (!from.contains(item)) {
        target.add(item);
      }
    }
    return target;
  }

  private static Collection<?> disjunct(Collection<?> left, Collection<?> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    return addMissing(addMissing(new HashSet<>(), left, right), right, left);
  }

  private static Set<?> intersect(Collection<?> left, Collection<?> right) {
    Set<@Nullable Object> common = new HashSet<>();
    for (Object item : right) {
      if (left.contains(item)) {
        common.add(item);
      }
    }
    return common;
  }

  private static List<?> product(Collection<?> left, Collection<?> right, GraphContext context) {
    context.requireRoom(HeapSize.ofItems(2L * left.size() * right.size()));
    List<Object> pairs = new ArrayList<>(left.size() * right.size());
    for (Object first : left) {
      Interruption.poll();
      for (Object second : right) {
        pairs.add(new ArrayList<>(Arrays.asList(first, second)));
      }
    }
    return pairs;
  }

  private static Map<?, ?> mergeMaps(Map<?, ?> map, @Nullable Object argument) {
    if (!(argument instanceof Map<?, ?> more)) {
      throw new IllegalArgumentException(
          "merge step expected provided argument to evaluate to a Map, encountered "
              + Objects.requireNonNull(argument).getClass());
    }
    Map<@Nullable Object, @Nullable Object> merged = new HashMap<>(map);
    merged.putAll(more);
    return merged;
  }

  private IllegalArgumentException notAList(@Nullable Object argument) {
    String step = operation.step;
    if (fromChild) {
      return new IllegalArgumentException(
          "Provided traversal argument for "
              + step
              + " step must yield an iterable type, "
              + (argument == null ? "not null" : "encountered " + argument.getClass()));
    }
    if (argument == null) {
      return new IllegalArgumentException("Argument provided for " + step + " step can't be null.");
    }
    return new IllegalArgumentException(
        operation == Operation.MERGE && argument instanceof Map
            ? "merge step type mismatch: expected argument to be Iterable but got Map"
            : step
                + " step can only take an array or an Iterable as an argument, encountered "
                + argument.getClass());
  }

  @Override
  public String toString() {
    return operation.step;
  }
}
