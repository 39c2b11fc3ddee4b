package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Adds a row for each item of a list, with equal items merged. Like Gremlin's step it does so once
 * in a query, however often its plan is begun afresh.
 *
 * @param items gives the list, and reads no row
 * @param afterInput whether the new rows follow the input, as they do at the start of a traversal
 */
public record Inject(Expr items, boolean afterInput) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return demand;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_VOLATILE;
  }

  @Override
  public String toString() {
    return "inject(" + items + ")";
  }
}
