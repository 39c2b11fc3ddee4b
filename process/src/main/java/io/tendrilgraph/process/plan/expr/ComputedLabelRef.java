package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;

/**
 * As {@link LabelRef}, for a key that an expression gives. A key that is no string can only be a
 * map's.
 *
 * @param by evaluated on what was found, unless that is null; it is an error for it to give nothing
 */
public record ComputedLabelRef(Expr key, Pop pop, Expr by) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return (pop == Pop.last ? "" : pop)
        + "@("
        + key
        + ")"
        + (by == Current.INSTANCE ? "" : "." + by);
  }
}
