package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Conditions in the form that lets a scan use a label or an index. */
public final class IndexConditions {
  private IndexConditions() {}

  public static Condition label(String label) {
    return new HasLabel(new RelationTest(Relation.EQ, List.of(label)));
  }

  /** Holds when any value under the key stands in the relation to the operand. */
  public static Condition property(String key, Relation relation, Object operand) {
    return new HasProperty(key, new RelationTest(relation, List.of(operand)));
  }

  /**
   * As {@link #property} for a string, a number or a boolean, or for {@link Relation#IS_IN} a list
   * of those. Otherwise null: the languages differ on what else is equal.
   */
  public static @Nullable Condition ifScalar(
      String key, Relation relation, @Nullable Object operand) {
    if (relation == Relation.IS_IN && operand instanceof List<?> choices) {
      return choices.stream().allMatch(PlainValues::isScalar)
          ? property(key, relation, choices)
          : null;
    }
    return operand != null && PlainValues.isScalar(operand)
        ? property(key, relation, operand)
        : null;
  }
}
