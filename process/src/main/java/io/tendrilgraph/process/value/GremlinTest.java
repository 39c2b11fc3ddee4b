package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Text;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.jspecify.annotations.Nullable;

/** A Gremlin predicate, with short cuts for the common types that give the same answers. */
public record GremlinTest(P<?> predicate) implements ValueTest {
  @Override
  public Predicate<@Nullable Object> compile() {
    return compile(predicate);
  }

  @Override
  public @Nullable List<?> onlyValues() {
    if (predicate.getClass() != P.class) {
      return null;
    }
    Object operand = predicate.getValue();
    if (Compare.eq.equals(predicate.getBiPredicate())) {
      return Collections.singletonList(operand);
    }
    return Contains.within.equals(predicate.getBiPredicate())
            && operand instanceof Collection<?> values
        ? new ArrayList<>(values)
        : null;
  }

  @Override
  public @Nullable WholeRange wholeRange() {
    if (predicate.getClass() == AndP.class) {
      List<P<?>> parts = List.copyOf(((AndP<?>) predicate).getPredicates());
      WholeRange first = new GremlinTest(parts.get(0)).wholeRange();
      WholeRange second = new GremlinTest(parts.get(1)).wholeRange();
      return parts.size() > 2 || first == null || second == null ? null : first.and(second);
    }
    Object rule = predicate.getBiPredicate();
    Object operand = predicate.getValue();
    return (predicate.getClass() == P.class
            && rule instanceof Compare compare
            && (operand instanceof Integer || operand instanceof Long))
        ? WholeRange.of(compare, ((Number) operand).longValue())
        : null;
  }

  @Override
  public ValueRange range() {
    if (predicate.getClass() == AndP.class || predicate.getClass() == OrP.class) {
      List<ValueRange> ranges =
          ((ConnectiveP<?>) predicate)
              .getPredicates().stream().map(part -> new GremlinTest(part).range()).toList();
      return predicate instanceof AndP
          ? ranges.stream().reduce(ValueRange.ANY, ValueRange::and)
          : ValueRange.union(ranges);
    }
    if (predicate.getClass() != P.class && predicate.getClass() != TextP.class) {
      return ValueRange.ANY;
    }
    Object rule = predicate.getBiPredicate();
    Object operand = predicate.getValue();
    if (rule == Compare.gt || rule == Compare.gte) {
      return ValueRange.atLeast(operand);
    }
    if (rule == Compare.lt || rule == Compare.lte) {
      return ValueRange.atMost(operand);
    }
    if (rule == Text.startingWith && operand instanceof String prefix) {
      // The test fails the query on what is not text, and an index must not hide that.
      return ValueRange.startingWith(prefix).or(ValueRange.NOT_TEXT);
    }
    List<?> values = onlyValues();
    return values == null ? ValueRange.ANY : ValueRange.equalToAny(values);
  }

  private static Predicate<@Nullable Object> compile(P<?> predicate) {
    if (predicate.getClass() == AndP.class || predicate.getClass() == OrP.class) {
      boolean all = predicate instanceof AndP;
      return ((ConnectiveP<?>) predicate)
          .getPredicates().stream()
              .map(GremlinTest::compile)
              .reduce(
                  (a, b) ->
                      value ->
                          all ? a.test(value) && b.test(value) : a.test(value) || b.test(value))
              .orElseThrow();
    }
    @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
    Predicate<@Nullable Object> general = (P<@Nullable Object>) predicate;
    if (predicate.getClass() != P.class) {
      return general;
    }
    Object rule = predicate.getBiPredicate();
    if (rule instanceof Compare compare) {
      return comparing(compare, predicate.getValue(), general);
    }
    if (rule instanceof Contains
        && predicate.getValue() instanceof Collection<?> values
        && values.stream().allMatch(String.class::isInstance)) {
      Set<?> texts = new HashSet<>(values);
      boolean within = rule == Contains.within;
      return value -> texts.contains(value) == within;
    }
    return general;
  }

  private static Predicate<@Nullable Object> comparing(
      Compare compare, @Nullable Object operand, Predicate<@Nullable Object> general) {
    boolean less = compare == Compare.lt || compare == Compare.lte || compare == Compare.neq;
    boolean equal = compare == Compare.eq || compare == Compare.lte || compare == Compare.gte;
    boolean more = compare == Compare.gt || compare == Compare.gte || compare == Compare.neq;
    if (operand instanceof String || operand instanceof Boolean) {
      return less == more ? value -> operand.equals(value) == equal : general;
    }
    boolean whole = operand instanceof Integer || operand instanceof Long;
    if (!(operand instanceof Number number) || !(whole || operand instanceof Double)) {
      return general;
    }
    long exact = number.longValue();
    double near = number.doubleValue();
    return value -> {
      boolean wholeValue = value instanceof Integer || value instanceof Long;
      if (value instanceof Number found && (wholeValue || value instanceof Double)) {
        if (whole && wholeValue) {
          long n = found.longValue();
          return n < exact ? less : n > exact ? more : equal;
        }
        // Ties, NaN and the two zeros are left to TinkerPop.
        double n = found.doubleValue();
        if (n < near || n > near) {
          return n < near ? less : more;
        }
      }
      return general.test(value);
    };
  }

  /** {@code P.equals} ignores the order of a list, and takes a list of one for its item. */
  @Override
  public boolean equals(Object other) {
    return other instanceof GremlinTest test && same(predicate, test.predicate);
  }

  private static boolean same(P<?> a, P<?> b) {
    if (a.getClass() != b.getClass()) {
      return false;
    }
    if (a instanceof ConnectiveP<?> first && b instanceof ConnectiveP<?> second) {
      return parts(first).equals(parts(second));
    }
    return a.getClass() == P.class
        ? a.getBiPredicate().equals(b.getBiPredicate())
            && Objects.equals(a.getValue(), b.getValue())
        : a.equals(b);
  }

  private static List<GremlinTest> parts(ConnectiveP<?> connective) {
    return connective.getPredicates().stream().map(GremlinTest::new).toList();
  }

  @Override
  public int hashCode() {
    return predicate.getClass() == P.class
        ? 31 * predicate.getBiPredicate().hashCode() + Objects.hashCode(predicate.getValue())
        : predicate.getClass().hashCode();
  }

  @Override
  public String toString() {
    return predicate.toString();
  }
}
