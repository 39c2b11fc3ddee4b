package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/**
 * A list of the places on the row's path, each through the next modulator of a ring. A place for
 * which that has no result is left out.
 */
public record PathItems(List<Expr> ring) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return "pathItems" + ring;
  }
}
