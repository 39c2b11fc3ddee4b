package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Sack;
import java.util.Set;

/** Puts an expression's result, if it has one, in the {@link Sack} of each row on an element. */
public record SetSack(Expr content) implements Stage {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.BINDS);
  }

  @Override
  public String toString() {
    return "sack(" + content + ")";
  }
}
