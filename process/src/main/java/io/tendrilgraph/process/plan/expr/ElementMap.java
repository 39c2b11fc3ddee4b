package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** An element's tokens, an edge's ends, and the last value under each of some keys, or of all. */
public record ElementMap(List<String> keys) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean givesResultForLiveElement() {
    return true;
  }

  @Override
  public String toString() {
    return "elementMap" + keys;
  }
}
