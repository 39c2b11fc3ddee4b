package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.language.typeql.value.Comparison;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.value.RelationTest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a value under a key must pass, which can narrow the search for its owner.
 *
 * @param whole the constraint that says no more than this, if there is one
 */
record Clue(String key, Comparison comparison, Operand operand, @Nullable Constraint whole) {
  /** The share of the elements that is taken to pass an equality, and any other test. */
  static final double SHARE_EQUAL = 0.02;

  static final double SHARE_OTHER = 0.4;

  /** What some constraints say of an element's attributes. */
  static List<Clue> ofOwner(Variable owner, List<Constraint> constraints) {
    List<Clue> clues = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Ownership has && has.owner == owner && !has.owned.onlyLists()) {
        String key = has.owned.key();
        if (key != null) {
          clues.add(new Clue(key, has.comparison, has.value, has));
          if (has.attribute != null) {
            clues.addAll(ofAttribute(has.attribute, key, constraints));
          }
        }
      }
    }
    return clues;
  }

  /** What some constraints compare an attribute with. */
  static List<Clue> ofAttribute(Variable attribute, String key, List<Constraint> constraints) {
    List<Clue> clues = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Check check) {
        Comparison mirrored = check.comparison.mirrored();
        if (check.left.variable() == attribute) {
          clues.add(new Clue(key, check.comparison, check.right, null));
        } else if (check.right.variable() == attribute && mirrored != null) {
          clues.add(new Clue(key, mirrored, check.left, null));
        }
      }
    }
    return clues;
  }

  /** This as a condition of a scan, if its operand is a fitting constant. */
  @Nullable HasProperty asProperty() {
    RelationTest test = operand.test(comparison);
    return test == null ? null : new HasProperty(key, test);
  }

  /** Whether it gives each row a value to look up, once its operand's variables are bound. */
  boolean joins() {
    return comparison == Comparison.EQ && !(operand.expr() instanceof Constant);
  }
}
