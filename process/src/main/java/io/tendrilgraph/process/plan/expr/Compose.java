package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * An expression evaluated on another's result, as on a new row with an empty path.
 *
 * @param passesNull whether a null target is the result, rather than given to {@code expr}
 */
public record Compose(Expr target, Expr expr, boolean passesNull) implements Expr {
  /** {@code expr} on the result of {@code target}, null included. */
  public static Expr of(Expr target, Expr expr) {
    return expr == Current.INSTANCE ? target : new Compose(target, expr, false);
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return target + "." + expr;
  }
}
