package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.CandidateTests;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ValueTest;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A function from some values to one value. It keeps no state of a run, so that plans can share it.
 * The defaults assume the worst, and a function that declares more lets the optimiser do more.
 */
public interface ScalarFunction extends Serializable {
  /**
   * Any of the operands, and the result, may be {@link GraphReader#ABSENT}.
   *
   * @param operands an array that the caller reuses
   */
  @Nullable Object apply(@Nullable Object[] operands, GraphContext context);

  /**
   * Whether the same operands on the same graph give the same result, with no effect that can be
   * noticed, such as a warning.
   */
  default boolean isDeterministic() {
    return false;
  }

  /** Whether some operands raise an error. Running out of time or memory does not count. */
  default boolean canFail() {
    return true;
  }

  /** Whether an element may be passed as an {@link ElementRef}, which saves making it. */
  default boolean acceptsRefs() {
    return false;
  }

  /**
   * The relation of the first operand to the others that a true result implies, or null if none.
   *
   * <p>The promise covers operands that are all strings, all booleans, or all numbers other than
   * NaN; for {@link Relation#IS_IN}, the second is a list of such. See {@link #ordersAcrossTypes}
   * for the rest.
   */
  default @Nullable Relation relation() {
    return null;
  }

  /** As {@link #relation}, of the second operand to the first. */
  default @Nullable Relation mirroredRelation() {
    Relation relation = relation();
    return relation == null ? null : relation.mirrored();
  }

  /**
   * Whether a test of order such as {@code <} can be true of operands of different types, a missing
   * one included, because the language ranks its types.
   */
  default boolean ordersAcrossTypes() {
    return false;
  }

  /** A quicker way to apply the function to two numbers in each of many rows, or null. */
  default @Nullable NumberKernel kernel() {
    return null;
  }

  /** Whether a plan shows the function between its two operands. */
  default boolean isInfix() {
    return false;
  }

  /**
   * A test that passes every stored value for which the function can be true, for an index to
   * serve; or null if there is none.
   *
   * @param relation the function's {@link #relation} or {@link #mirroredRelation}
   * @param operand what the stored value is compared with
   */
  default @Nullable ValueTest candidateTest(Relation relation, @Nullable Object operand) {
    return CandidateTests.of(relation, operand, ordersAcrossTypes());
  }

  /**
   * Whether the result equals the one operand, or is the least of all values if that is missing.
   */
  default boolean keepsValues() {
    return false;
  }

  /** Whether the result is never {@link GraphReader#ABSENT}. */
  default boolean alwaysGivesResult() {
    return keepsValues();
  }
}
