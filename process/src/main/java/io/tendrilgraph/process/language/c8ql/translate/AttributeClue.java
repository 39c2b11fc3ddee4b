package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.language.c8ql.value.Comparison;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.stage.IndexPredicate;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.search.ValueRange;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** That an attribute compares with an operand in some way, in the form that an index can serve. */
record AttributeClue(String key, Comparison comparison, Expr operand) implements IndexPredicate {
  @Override
  public @Nullable Condition given(@Nullable Object value) {
    if (comparison == Comparison.EQ) {
      return value != null && isStoredAsItIs(value)
          ? IndexConditions.property(key, Relation.EQ, value)
          : null;
    }
    if (comparison == Comparison.IN) {
      return value instanceof List<?> values
              && values.stream().allMatch(AttributeClue::isStoredAsItIs)
          ? IndexConditions.property(key, Relation.IS_IN, values)
          : null;
    }
    return value instanceof Number || value instanceof String
        ? new HasProperty(
            key,
            new Beyond(comparison, value instanceof Number number ? Numbers.widen(number) : value))
        : null;
  }

  /** Null also stands for what is missing, and some text for a date. */
  private static boolean isStoredAsItIs(@Nullable Object value) {
    return value instanceof String text
        ? !text.endsWith("Z") || text.indexOf(':') < 0
        : value instanceof Number || value instanceof Boolean;
  }

  /** A test of order, which every value of another type passes or fails by its type alone. */
  private record Beyond(Comparison comparison, Object bound) implements ValueTest {
    @Override
    public Predicate<@Nullable Object> compile() {
      return value -> comparison.holds(Documents.admit(value), bound);
    }

    @Override
    public ValueRange range() {
      // Dates read as text. This range also has all that an index cannot order.
      ValueRange odd = ValueRange.atLeast(Instant.MIN).or(ValueRange.UNPLACED);
      if (comparison == Comparison.GT || comparison == Comparison.GTE) {
        return ValueRange.atLeast(bound)
            .or(bound instanceof Number ? odd.or(ValueRange.atLeast("")) : odd);
      }
      // Numbers that are not finite read as null.
      ValueRange lower =
          bound instanceof Number
              ? ValueRange.union(
                  List.of(
                      ValueRange.between(null, null),
                      ValueRange.between(false, true),
                      ValueRange.atLeast(Double.POSITIVE_INFINITY)))
              : ValueRange.NOT_TEXT;
      return ValueRange.union(List.of(ValueRange.atMost(bound), lower, odd, ValueRange.MISSING));
    }
  }

  @Override
  public String toString() {
    return key + " " + comparison + " " + operand;
  }
}
