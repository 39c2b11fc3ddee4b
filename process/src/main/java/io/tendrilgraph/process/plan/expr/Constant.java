package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The same value for every row. */
public record Constant(@Nullable Object constant) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return constant != NOTHING;
  }

  @Override
  public String toString() {
    return "constant(" + constant + ")";
  }
}
