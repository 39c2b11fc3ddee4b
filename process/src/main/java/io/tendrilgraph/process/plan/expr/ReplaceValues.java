package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A map with each value replaced by an expression's result for it, as on a new row. A key whose
 * result is null or nothing is left out.
 *
 * @param map makes a new map for each row, which is changed in place
 */
public record ReplaceValues(Expr map, Expr by) implements Expr {
  private static final Set<Trait> TRAITS = Set.of(Trait.MAY_FAIL);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public String toString() {
    return map + ".by(" + by + ")";
  }
}
