package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** The row's current element or value. */
public enum Current implements Expr {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "current";
  }
}
