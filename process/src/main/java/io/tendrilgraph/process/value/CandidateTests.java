package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueRange;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tests that pass at least the stored values which stand in a relation to an operand. */
public final class CandidateTests {
  private CandidateTests() {}

  /**
   * Returns null unless the operand is a string, a boolean or a number other than NaN, or for
   * {@link Relation#IS_IN} a list of those. The languages differ on all other values.
   *
   * @param acrossTypes whether a test of order can hold for values of different types
   */
  public static @Nullable ValueTest of(
      Relation relation, @Nullable Object operand, boolean acrossTypes) {
    if (operand == null
        || !(relation == Relation.IS_IN ? areScalars(operand) : isScalar(operand))) {
      return null;
    }
    if (relation == Relation.EQ || relation == Relation.IS_IN || !acrossTypes) {
      return new RelationTest(relation, List.of(operand));
    }
    return operand instanceof Boolean ? null : new AcrossTypes(relation, operand);
  }

  private static boolean areScalars(Object operand) {
    return operand instanceof List<?> items && items.stream().allMatch(CandidateTests::isScalar);
  }

  private static boolean isScalar(@Nullable Object value) {
    return PlainValues.isScalar(value) && !Numbers.isNaN(value);
  }

  /** A test of order, where null and booleans come before numbers, and numbers before strings. */
  private record AcrossTypes(Relation relation, Object bound) implements ValueTest {
    /** The values whose place among the types differs between languages. */
    private static final ValueRange ANYWHERE =
        ValueRange.union(List.of(ValueRange.DATES, ValueRange.NOT_FINITE, ValueRange.UNPLACED));

    private static final ValueRange BELOW_NUMBERS =
        ValueRange.union(
            List.of(
                ValueRange.MISSING,
                ValueRange.between(null, null),
                ValueRange.between(false, true)));

    @Override
    public Predicate<@Nullable Object> compile() {
      return value ->
          !StandardRules.INSTANCE.areComparable(value, bound)
              || relation.holds(value, bound, bound);
    }

    @Override
    public boolean admitsMissing() {
      return relation == Relation.LT || relation == Relation.LTE;
    }

    @Override
    public ValueRange range() {
      boolean isNumber = bound instanceof Number;
      return ValueRange.union(
          relation == Relation.GT || relation == Relation.GTE
              ? List.of(
                  ANYWHERE,
                  ValueRange.atLeast(bound),
                  isNumber ? ValueRange.atLeast("") : ValueRange.NONE)
              : List.of(
                  ANYWHERE,
                  ValueRange.atMost(bound),
                  BELOW_NUMBERS,
                  isNumber ? ValueRange.NONE : ValueRange.NOT_TEXT));
    }

    @Override
    public String toString() {
      return relation + "(" + bound + ")";
    }
  }
}
