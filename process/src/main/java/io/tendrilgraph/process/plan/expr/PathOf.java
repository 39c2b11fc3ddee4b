package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/**
 * The row's path, its places shown by the expressions of {@code ring} in turn, if there are any.
 */
public record PathOf(List<Expr> ring) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return ring.isEmpty() ? "path" : "path" + ring;
  }
}
