package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A {@link Range} whose bounds are computed from the row that its plan was begun from.
 *
 * @param skipped gives a Long from 0 up, as {@code count} does
 * @param readsFirst whether the input is asked for rows before the bounds are computed, so that the
 *     writes before it happen even for a count of 0, and no bound is needed for no rows
 */
public record ComputedRange(Expr skipped, Expr count, boolean readsFirst) implements Stage {

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "range(skip " + skipped + ",take " + count + ")";
  }
}
