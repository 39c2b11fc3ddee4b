package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about a condition whose operands are known. */
public final class Conditions {
  private Conditions() {}

  /**
   * Whether testing an element can raise an error. Unlike the traits, this looks at the tests of
   * values, since one for text fails on a number. It assumes the worst of a nested plan.
   */
  public static boolean mayRaise(PlanNode condition) {
    ValueTest test = testOf(condition);
    if (condition instanceof Plan || (test != null && test.mayRaise())) {
      return true;
    }
    Set<Trait> traits = condition.traits();
    if (traits.contains(Trait.MAY_FAIL)
        || traits.contains(Trait.VOLATILE)
        || traits.contains(Trait.WRITES)) {
      return true;
    }
    for (PlanNode child : condition.children()) {
      if (mayRaise(child)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable ValueTest testOf(PlanNode node) {
    if (node instanceof HasProperty has) {
      return has.test();
    }
    if (node instanceof HasId has) {
      return has.test();
    }
    return node instanceof ValueMatches matches ? matches.test() : null;
  }
}
