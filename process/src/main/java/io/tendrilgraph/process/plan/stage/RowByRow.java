package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/**
 * Runs a plan as a stock step runs: it takes one row when it needs one, and hands on one result
 * when it is asked. No rule works across it.
 *
 * @param afterRemovals whether a row or its path may be on an element that has been removed. The
 *     plan then sees the element's handle, as a stock step would.
 */
public record RowByRow(Plan plan, Mode mode, boolean afterRemovals) implements Stage {
  /** When the results for a row are found. */
  public enum Mode {
    AS_NEEDED,
    /**
     * As needed, but an element that is gone by its turn is left out, as the graph's iterators do.
     */
    ITERATE,
    /** As {@link #ITERATE}, but all are found before the first is handed on. */
    UP_FRONT,
    /** For a reduction. The stock one asks its input once more after it has given its result. */
    ASKS_AGAIN
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  /** These keep the stages around it from running it early, twice or not at all. */
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE, Trait.MAY_NOT_END);
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own.with(Demand.EXACT);
  }

  @Override
  public String toString() {
    return (mode == Mode.UP_FRONT ? "upFront(" : "rowByRow(") + plan + ")";
  }
}
