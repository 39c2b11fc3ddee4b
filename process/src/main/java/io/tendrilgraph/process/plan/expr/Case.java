package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** The result that goes with the first condition to hold. No other is evaluated. */
public record Case(List<Condition> conditions, List<Expr> results, Expr otherwise) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "case(" + conditions + "?" + results + ":" + otherwise + ")";
  }
}
