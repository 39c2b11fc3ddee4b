package io.tendrilgraph.process.value;

import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.HasLabel;
import io.tendrilgraph.process.expr.HasProperty;
import java.util.List;

/** Conditions in the form that lets a scan use a label or an index. */
public final class Narrowing {
  private Narrowing() {}

  public static Condition label(String label) {
    return new HasLabel(new RelationTest(Relation.EQ, List.of(label)));
  }

  /** Holds when any value under the key stands in the relation to the operand. */
  public static Condition property(String key, Relation relation, Object operand) {
    return new HasProperty(key, new RelationTest(relation, List.of(operand)));
  }
}
