package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Puts an expression's result in each row's {@link Sack}.
 *
 * @param filters whether a row with no result is dropped, rather than left as it is
 */
public record SetSack(Expr content, boolean filters) implements Stage {
  private static final Set<Trait> TRAITS = Set.of(Trait.BINDS);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public String toString() {
    return "sack(" + content + ")";
  }
}
