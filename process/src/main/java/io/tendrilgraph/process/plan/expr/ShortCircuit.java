package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * The left result if it {@code decides}, and only otherwise the right one.
 *
 * @param name the operator, for showing
 */
public record ShortCircuit(Expr left, Truthy.Rule decides, Expr right, String name)
    implements Expr {

  /** An expression's result, with null in place of nothing. */
  public static Expr orNull(Expr expr) {
    return new ShortCircuit(expr, result -> result != NOTHING, new Constant(null), "else");
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "(" + left + " " + name + " " + right + ")";
  }
}
