package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;

/**
 * As {@link LabelRef}, for a key that an expression gives. A key that is no string can only be a
 * map's.
 *
 * @param by evaluated on what was found, unless that is null; it is an error for it to give nothing
 * @param readsSideEffects whether the query has any, of which the key could name one
 */
public record ComputedLabelRef(Expr key, Pop pop, Expr by, boolean readsSideEffects)
    implements Expr {
  @Override
  public Footprint footprint() {
    Footprint own = Expr.super.footprint();
    return readsSideEffects ? own.and(Footprint.reading(Footprint.Part.SIDE_EFFECTS)) : own;
  }

  @Override
  public Set<Trait> traits() {
    return readsSideEffects
        ? Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.MAY_FAIL, Trait.VOLATILE)
        : Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.MAY_FAIL);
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
