package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.pattern.Operand;
import org.jspecify.annotations.Nullable;

/**
 * Something that an element must meet, which can narrow the scan for it.
 *
 * @param key the property that it is about, if it is about one
 * @param test a condition on the element that needs no other variable
 * @param equalTo gives a value that the element must have under the key
 * @param source the constraint that says no more than {@code test}, if there is one
 */
public record ScanPredicate(
    @Nullable String key,
    @Nullable Condition test,
    @Nullable Operand equalTo,
    @Nullable ConstraintPlanner source) {
  public static ScanPredicate testing(Condition test, @Nullable ConstraintPlanner source) {
    return new ScanPredicate(
        test instanceof HasProperty has ? has.key() : null, test, null, source);
  }

  public static ScanPredicate joining(String key, Operand equalTo) {
    return new ScanPredicate(key, null, equalTo, null);
  }

  /** Says only that the element has the key, which nothing has if the name is unknown. */
  public static ScanPredicate having(String key) {
    return new ScanPredicate(key, null, null, null);
  }
}
