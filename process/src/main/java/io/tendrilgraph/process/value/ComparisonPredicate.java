package io.tendrilgraph.process.value;

import java.math.BigDecimal;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.jspecify.annotations.Nullable;

/** One of Gremlin's {@link Compare} predicates, with its operand. */
final class ComparisonPredicate implements UnboxedPredicate {
  /** Two numbers that differ by more than this share compare alike as floats and as decimals. */
  private static final double CLEAR_GAP = 1e-6;

  private final Compare compare;
  private final @Nullable Object operand;
  private final boolean less;
  private final boolean equal;
  private final boolean more;
  private final boolean isWhole;
  private final long whole;

  /** The operand, if Gremlin compares it with a Double as a double; otherwise NaN. */
  private final double exact;

  // Numbers below the one, or above the other, compare with the operand as their doubles do.
  private final double below;
  private final double above;

  ComparisonPredicate(Compare compare, @Nullable Object operand) {
    this.compare = compare;
    this.operand = operand;
    less = compare == Compare.lt || compare == Compare.lte || compare == Compare.neq;
    equal = compare == Compare.eq || compare == Compare.lte || compare == Compare.gte;
    more = compare == Compare.gt || compare == Compare.gte || compare == Compare.neq;
    isWhole = ValueSet.isWhole(operand);
    whole = operand instanceof Number number && isWhole ? number.longValue() : 0;
    double near = operand instanceof Number number ? number.doubleValue() : Double.NaN;
    exact = isWhole || operand instanceof Double ? near : Double.NaN;
    boolean isRounded = operand instanceof Float || operand instanceof BigDecimal;
    double gap = Math.abs(near) * CLEAR_GAP + Float.MIN_NORMAL;
    below = isRounded ? near - gap : exact;
    above = isRounded ? near + gap : exact;
  }

  @Override
  public boolean test(@Nullable Object value) {
    if (less == more && (operand instanceof String || operand instanceof Boolean)) {
      return operand.equals(value) == equal;
    }
    if (value instanceof String text && operand instanceof String bound) {
      return holds(text.compareTo(bound));
    }
    if (value instanceof Integer number) {
      return testInt(number);
    }
    if (value instanceof Long number) {
      return testLong(number);
    }
    return value instanceof Double number ? testDouble(number) : compare.test(value, operand);
  }

  @Override
  public boolean testInt(int value) {
    return (isWhole || value < below || value > above)
        ? testLong(value)
        : compare.test(value, operand);
  }

  @Override
  public boolean testLong(long value) {
    if (isWhole) {
      return holds(Long.compare(value, whole));
    }
    double near = (double) value;
    return near < below ? less : near > above ? more : compare.test(value, operand);
  }

  @Override
  public boolean testDouble(double value) {
    if (value < below) {
      return less;
    }
    if (value > above) {
      return more;
    }
    // The two zeros differ.
    return value == exact ? holds(Double.compare(value, exact)) : compare.test(value, operand);
  }

  @Override
  public boolean testText(CharSequence value) {
    if (!(operand instanceof String bound)) {
      return compare == Compare.neq;
    }
    return less == more
        ? Texts.areEqual(bound, value) == equal
        : holds(CharSequence.compare(value, bound));
  }

  private boolean holds(int order) {
    return order < 0 ? less : order > 0 ? more : equal;
  }
}
