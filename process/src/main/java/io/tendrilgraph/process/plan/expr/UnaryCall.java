package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** A function of the row's current element or value. */
public record UnaryCall(UnaryFunction function) implements Expr {
  private static final Set<Trait> FAILING = Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);

  @Override
  public Set<Trait> traits() {
    return function.canFail() ? FAILING : Trait.ONLY_CURRENT;
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public boolean alwaysGivesResult() {
    return function.alwaysGivesResult();
  }

  @Override
  public String toString() {
    return function.toString();
  }
}
