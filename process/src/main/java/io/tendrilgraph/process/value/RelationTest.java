package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueRange;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.jspecify.annotations.Nullable;

/** A relation to operands that are known before the query runs, so that an index can help. */
public record RelationTest(Relation relation, List<?> operands) implements ValueTest {
  @Override
  public Predicate<@Nullable Object> compile() {
    Object first = operands.get(0);
    Object last = operands.get(operands.size() - 1);
    WholeRange range = wholeRange();
    if (range != null) {
      return value ->
          (value instanceof Integer || value instanceof Long)
              ? range.holds(((Number) value).longValue())
              : relation.holds(value, first, last);
    }
    if (relation == Relation.EQ && first instanceof String) {
      return value ->
          value instanceof String ? value.equals(first) : relation.holds(value, first, last);
    }
    if (relation != Relation.IS_IN) {
      return value -> relation.holds(value, first, last);
    }
    Set<@Nullable Object> keys = new HashSet<>();
    Relation.choices(first).forEach(choice -> keys.add(Equality.key(choice)));
    return value -> !Numbers.isNaN(value) && keys.contains(Equality.key(value));
  }

  @Override
  public @Nullable List<?> onlyValues() {
    return switch (relation) {
      case EQ -> Equality.inGremlin(operands);
      case IS_IN -> Equality.inGremlin(Relation.choices(operands.get(0)));
      default -> null;
    };
  }

  @Override
  public ValueRange range() {
    Object first = operands.get(0);
    return switch (relation) {
      case EQ -> ValueRange.between(first, first);
      case IS_IN -> ValueRange.equalToAny(Relation.choices(first));
      case GT, GTE -> ValueRange.atLeast(first);
      case LT, LTE -> ValueRange.atMost(first);
      case BETWEEN -> ValueRange.between(first, operands.get(1));
      case STARTS_WITH ->
          first instanceof String prefix ? ValueRange.startingWith(prefix) : ValueRange.NONE;
      case ENDS_WITH, CONTAINS -> ValueRange.ANY;
    };
  }

  @Override
  public @Nullable WholeRange wholeRange() {
    Compare compare =
        switch (relation) {
          case EQ -> Compare.eq;
          case GT -> Compare.gt;
          case GTE -> Compare.gte;
          case LT -> Compare.lt;
          case LTE -> Compare.lte;
          default -> null;
        };
    return (compare != null && operands.get(0) instanceof Long operand)
        ? WholeRange.of(compare, operand)
        : null;
  }

  @Override
  public String toString() {
    return operands.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", relation + "(", ")"));
  }
}
