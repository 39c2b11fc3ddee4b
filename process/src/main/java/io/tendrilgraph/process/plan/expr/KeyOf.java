package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/**
 * Several results as one key to compare rows by; nothing if any is missing. Never shown to users.
 */
public record KeyOf(List<Expr> exprs) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return exprs.toString();
  }
}
