package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to its target by one path of the fewest steps, or of the least weight, among those
 * of at most {@code max} steps. A row with no such path is dropped. This is the first row of a
 * {@link Walk} that ends at the target; where it can, it searches from both ends instead.
 *
 * @param leavesStart whether a target that is the start must be reached round a cycle
 * @param weight for steps along edges only
 */
public record ShortestPath(
    Steps steps,
    Expr target,
    long max,
    boolean leavesStart,
    @Nullable Weight weight,
    @Nullable Condition prune,
    RouteSlot route)
    implements Stage {

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.BINDS, Trait.MAY_FAIL);
  }

  /** The route is bound too, but no slot reads it. */
  @Override
  public boolean mayBind(Slot slot) {
    return steps.mayBind(slot);
  }

  @Override
  public String toString() {
    return "shortestPath("
        + steps
        + ",to "
        + target
        + (max == Walk.UNBOUNDED ? "" : ",.." + max)
        + (weight == null ? "" : ",by " + weight.key())
        + (prune == null ? "" : ",prune(" + prune + ")")
        + ")";
  }
}
