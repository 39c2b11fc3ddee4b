package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** An expression that can read another's result from a slot, as often as it likes. */
public record Let(Slot slot, Expr bound, Expr body) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public String toString() {
    return "let(" + slot + "=" + bound + "," + body + ")";
  }
}
