package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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

/** A Gremlin predicate. */
public record GremlinTest(P<?> predicate) implements ValueTest {
  @Override
  public Predicate<@Nullable Object> compile() {
    return GremlinPredicates.compile(predicate);
  }

  @Override
  public @Nullable List<?> onlyValues() {
    if (predicate.getClass() != AndP.class) {
      return exactValues(predicate);
    }
    for (P<?> part : ((AndP<?>) predicate).getPredicates()) {
      List<?> values = exactValues(part);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  /** Values such that a predicate is {@code within} them, or null. */
  static @Nullable List<?> exactValues(P<?> predicate) {
    if (predicate.getClass() == OrP.class) {
      List<@Nullable Object> all = new ArrayList<>();
      for (P<?> part : ((OrP<?>) predicate).getPredicates()) {
        List<?> values = exactValues(part);
        if (values == null) {
          return null;
        }
        all.addAll(values);
      }
      return Collections.unmodifiableList(all);
    }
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
  public boolean mayRaise() {
    return mayRaise(predicate);
  }

  private static boolean mayRaise(P<?> predicate) {
    if (predicate.getClass() == AndP.class || predicate.getClass() == OrP.class) {
      return ((ConnectiveP<?>) predicate).getPredicates().stream().anyMatch(GremlinTest::mayRaise);
    }
    if (GremlinPredicates.isNegation(predicate)) {
      return mayRaise(predicate.negate());
    }
    Object rule = predicate.getClass() == P.class ? predicate.getBiPredicate() : null;
    return !(rule instanceof Compare
        || (rule instanceof Contains && predicate.getValue() instanceof Collection));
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
