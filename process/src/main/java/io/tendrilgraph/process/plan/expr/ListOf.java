package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** A list of some expressions' results, with null for one that gives nothing. */
public record ListOf(List<Expr> items) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return items.toString();
  }
}
