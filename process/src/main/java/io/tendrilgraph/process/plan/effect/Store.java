package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Adds each row's result to a side effect as the row goes by: an {@code aggregate()} that is all of
 * a {@code local()} or of a {@code sideEffect()}.
 *
 * @param eachCopy whether a row of bulk n is added and passed on as n rows. Otherwise it is added
 *     once, and keeps its bulk.
 */
public record Store(String name, Expr item, boolean eachCopy) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE, Trait.MAY_FAIL);
  }

  @Override
  public Footprint footprint() {
    return Footprint.changing(Footprint.Part.SIDE_EFFECTS, name);
  }

  @Override
  public String toString() {
    return (eachCopy ? "storeEach($" : "store($") + name + "," + item + ")";
  }
}
