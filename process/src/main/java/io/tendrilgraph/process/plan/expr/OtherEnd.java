package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** The end of the row's edge that is not the latest vertex on its path. */
public enum OtherEnd implements Expr {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH, Trait.MAY_FAIL);
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public String toString() {
    return "otherV";
  }
}
