package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conditions that nobody can see run, so that they may be tested on other rows than the
 * query says. Traits alone do not tell: a hop fails on an edge, and a test of text on a number.
 */
final class Totality {
  private Totality() {}

  /** Whether a condition has no effect and cannot fail, for any element of a kind. */
  static boolean isTotal(Condition condition, ElementKind kind) {
    Set<Trait> traits = condition.allTraits();
    return Trait.arePure(traits) && !traits.contains(Trait.MAY_FAIL) && fits(condition, kind);
  }

  /** As {@link #isTotal}, for one that also depends on nothing but the element. */
  static boolean isTotalOnElement(Condition condition, ElementKind kind) {
    return isTotal(condition, kind) && condition.dependsOnlyOnCurrent();
  }

  /** A null kind stands for any value. */
  private static boolean fits(PlanNode node, @Nullable ElementKind kind) {
    if (node instanceof Plan plan) {
      return fits(plan, kind);
    }
    boolean own;
    if (node instanceof ValueMatches matches) {
      own = isTotal(matches.test());
    } else if (node instanceof BinaryTest test) {
      own = (Object) test.relation() instanceof Compare;
    } else if (node instanceof HasProperty has) {
      own = kind != null && isTotal(has.test());
    } else if (node instanceof HasLabel has) {
      own = kind != null && isTotal(has.test());
    } else if (node instanceof HasId has) {
      own = kind != null && isTotal(has.test());
    } else if (node instanceof Junction || node instanceof Not || node == Current.INSTANCE) {
      own = true;
    } else if (node instanceof Exists || node instanceof FirstResult || node instanceof Constant) {
      own = true;
    } else {
      // Any other node with children might evaluate them on something other than the row.
      own = kind != null && node.children().stream().noneMatch(Totality::needsElement);
    }
    return own && node.children().stream().allMatch(child -> fits(child, kind));
  }

  private static boolean needsElement(PlanNode node) {
    return node.contains(Plan.class) || node.contains(Token.class);
  }

  private static boolean fits(Plan plan, @Nullable ElementKind start) {
    ElementKind kind = start;
    for (Stage stage : plan.stages()) {
      ElementKind moved = Link.kindAfter(Link.moveOf(stage), kind);
      if (moved != null) {
        kind = moved;
      } else if (stage == Count.INSTANCE || (stage instanceof Values && kind != null)) {
        kind = null;
      } else if (stage instanceof Filter filter
          ? !fits(filter.condition(), kind)
          : !(stage instanceof Range || Link.keepsEachElement(stage))) {
        return false;
      }
    }
    return true;
  }

  /** Gremlin's tests of text fail on other values, and a user's predicate may do anything. */
  private static boolean isTotal(ValueTest test) {
    return !test.mayRaise();
  }
}
