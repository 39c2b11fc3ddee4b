package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which parts of a plan depend on nothing but where a row stands: not on its past, nor on the
 * depth of a loop. Two rows on one element fare alike under those. It knows a named list of nodes.
 */
final class Places {
  private static final Set<Class<?>> PLACE_ONLY =
      Set.of(
          Plan.class,
          Hop.class,
          EdgeEnds.class,
          MergeRows.class,
          Filter.class,
          Values.class,
          Branch.class,
          FirstMatch.class,
          Router.Union.class,
          Router.IfElse.class,
          Junction.class,
          Not.class,
          Exists.class,
          HasId.class,
          HasLabel.class,
          HasProperty.class,
          ValueMatches.class,
          Current.class);

  private Places() {}

  /** True of no node at all. */
  static boolean decide(@Nullable PlanNode node) {
    if (node == null) {
      return true;
    }
    if (node instanceof InSubquery among) {
      return among.element() == Current.INSTANCE;
    }
    for (PlanNode part : node.children()) {
      if (!decide(part)) {
        return false;
      }
    }
    return PLACE_ONLY.contains(node.getClass());
  }
}
