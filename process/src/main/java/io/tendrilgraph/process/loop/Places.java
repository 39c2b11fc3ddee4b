package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.expr.Among;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.expr.Exists;
import io.tendrilgraph.process.expr.HasId;
import io.tendrilgraph.process.expr.HasLabel;
import io.tendrilgraph.process.expr.HasProperty;
import io.tendrilgraph.process.expr.Junction;
import io.tendrilgraph.process.expr.Not;
import io.tendrilgraph.process.expr.Passes;
import io.tendrilgraph.process.stage.Branch;
import io.tendrilgraph.process.stage.EdgeEnds;
import io.tendrilgraph.process.stage.Filter;
import io.tendrilgraph.process.stage.FirstMatch;
import io.tendrilgraph.process.stage.Hop;
import io.tendrilgraph.process.stage.Merge;
import io.tendrilgraph.process.stage.Router;
import io.tendrilgraph.process.stage.Values;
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
          Merge.class,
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
          Passes.class,
          Current.class);

  private Places() {}

  /** True of no node at all. */
  static boolean decide(@Nullable PlanNode node) {
    if (node == null) {
      return true;
    }
    if (node instanceof Among among) {
      return among.element() == Current.INSTANCE;
    }
    for (PlanNode part : node.parts()) {
      if (!decide(part)) {
        return false;
      }
    }
    return PLACE_ONLY.contains(node.getClass());
  }
}
