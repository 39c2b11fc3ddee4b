package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds when an expression gives one of the elements that a plan finds. The plan has its own
 * source, and runs when the first row is tested.
 *
 * @param reads what else the plan reads, if anything: it runs again when that has changed
 */
public record InSubquery(Expr element, Plan members, @Nullable Version reads) implements Condition {

  /** State of the request that can change while the query runs. */
  public interface Version {
    /** A number that changes with the state. */
    long version();
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  /** The nested plan has its own source, so what it reads and raises does not depend on the row. */
  @Override
  public boolean has(Trait trait) {
    return element.has(trait) || (trait == Trait.MAY_NOT_END && members.has(trait));
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.of(Demand.BAG);
  }

  @Override
  public String toString() {
    return element + ".among(" + members + ")";
  }
}
