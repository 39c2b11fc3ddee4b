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

  /** An array's items; anything else counts as one. */
  public static List<?> choices(@Nullable Object operand) {
    List<?> items = PlainValues.items(operand);
    return items == null ? Collections.singletonList(operand) : items;
  }

  /**
   * Whether the relation holds by the {@link StandardRules}. Only {@link #BETWEEN} has a last
   * operand.
   */
  public boolean holds(@Nullable Object subject, @Nullable Object first, @Nullable Object last) {
    return holds(StandardRules.INSTANCE, subject, first, last);
  }

  public boolean holds(
      ValueRules rules, @Nullable Object subject, @Nullable Object first, @Nullable Object last) {
    return switch (this) {
      case EQ -> rules.areEqual(subject, first);
      case GT -> rules.areComparable(subject, first) && rules.compare(subject, first) > 0;
      case GTE -> rules.areComparable(subject, first) && rules.compare(subject, first) >= 0;
      case LT -> rules.areComparable(subject, first) && rules.compare(subject, first) < 0;
      case LTE -> rules.areComparable(subject, first) && rules.compare(subject, first) <= 0;
      case BETWEEN ->
          GTE.holds(rules, subject, first, first) && LTE.holds(rules, subject, last, last);
      case STARTS_WITH -> onText(subject, first, String::startsWith);
      case ENDS_WITH -> onText(subject, first, String::endsWith);
      case CONTAINS -> onText(subject, first, TextSearch::contains);
      case IS_IN -> rules.contains(first, subject);
    };
  }

  private static boolean onText(
      @Nullable Object subject, @Nullable Object operand, BiPredicate<String, String> test) {
    return (subject instanceof String || subject instanceof UUID)
        && operand instanceof String part
        && test.test(subject.toString(), part);
  }

  /** Whether one operand confines the subject to some values, or to one side of it. */
  public boolean boundsSubject() {
    return this == IS_IN || mirrored() != null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
