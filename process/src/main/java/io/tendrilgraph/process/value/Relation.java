package io.tendrilgraph.process.value;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A test of a subject against one operand, or two. */
public enum Relation {
  EQ,
  GT,
  GTE,
  LT,
  LTE,
  BETWEEN,
  STARTS_WITH,
  ENDS_WITH,
  CONTAINS,
  IS_IN;

  /** The relation that holds with the sides swapped, if there is one. */
  public @Nullable Relation mirrored() {
    return switch (this) {
      case EQ -> EQ;
      case GT -> LT;
      case GTE -> LTE;
      case LT -> GT;
      case LTE -> GTE;
      default -> null;
    };
  }

  public boolean holds(@Nullable Object subject, @Nullable Object first, @Nullable Object last) {
    return switch (this) {
      case EQ -> Equality.holds(subject, first);
      case GT -> Ordering.areComparable(subject, first) && order(subject, first) > 0;
      case GTE -> Ordering.areComparable(subject, first) && order(subject, first) >= 0;
      case LT -> Ordering.areComparable(subject, first) && order(subject, first) < 0;
      case LTE -> Ordering.areComparable(subject, first) && order(subject, first) <= 0;
      case BETWEEN -> GTE.holds(subject, first, first) && LTE.holds(subject, last, last);
      case STARTS_WITH -> onText(subject, first, String::startsWith);
      case ENDS_WITH -> onText(subject, first, String::endsWith);
      case CONTAINS -> onText(subject, first, TextSearch::contains);
      case IS_IN -> choices(first).stream().anyMatch(choice -> Equality.holds(subject, choice));
    };
  }

  /** An array's items; anything else counts as one. */
  public static List<?> choices(@Nullable Object operand) {
    List<?> items = PlainValues.items(operand);
    return items == null ? Collections.singletonList(operand) : items;
  }

  private static int order(@Nullable Object a, @Nullable Object b) {
    return Ordering.ASCENDING.compare(a, b);
  }

  private static boolean onText(
      @Nullable Object subject, @Nullable Object operand, BiPredicate<String, String> test) {
    return (subject instanceof String || subject instanceof UUID)
        && operand instanceof String part
        && test.test(subject.toString(), part);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
