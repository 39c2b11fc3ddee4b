package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;

/** Picks the arm of a {@link Branch} that a row takes. */
public sealed interface Router extends PlanNode {
  int EVERY_ARM = -1;
  int NO_ARM = -2;
  int SOME_ARMS = -3;

  /** Sends every row down every arm. */
  enum Union implements Router {
    INSTANCE;

    @Override
    public String toString() {
      return "union";
    }
  }

  /** Picks one arm when a condition holds, and another when it does not. */
  record IfElse(Condition condition, int thenArm, int elseArm) implements Router {
    @Override
    public String toString() {
      return "choose(" + condition + "?" + thenArm + ":" + elseArm + ")";
    }
  }

  /** Picks the arm of the first test that an expression's result passes. */
  record Switch(
      Expr choice, List<ValueTest> tests, List<Integer> arms, int unmatchedArm, int unproductiveArm)
      implements Router {
    @Override
    public String toString() {
      return "choose("
          + choice
          + tests
          + "?"
          + arms
          + ":"
          + unmatchedArm
          + ":"
          + unproductiveArm
          + ")";
    }
  }

  /**
   * Picks every arm whose test an expression's result passes, or else the arms for none; and the
   * arms for any.
   *
   * @param picks the tokens of the first arms
   * @param tests those of the other arms, for the result as a new row
   */
  record Options(Expr choice, List<Pick> picks, List<Condition> tests) implements Router {
    @Override
    public String toString() {
      return "branch(" + choice + picks + tests + ")";
    }
  }

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }
}
