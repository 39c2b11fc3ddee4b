package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;

/** Picks the arm of a {@link Branch} that a row takes. */
public sealed interface Router extends PlanNode {
  int EVERY_ARM = -1;
  int NO_ARM = -2;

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

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }
}
