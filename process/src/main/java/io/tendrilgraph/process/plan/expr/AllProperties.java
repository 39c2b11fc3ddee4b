package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A new map of an element's stored properties, with several values under a key as a list. Anything
 * but an element gives nothing.
 */
public record AllProperties(Expr target, Set<String> except) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return target + ".*" + (except.isEmpty() ? "" : "-" + except);
  }
}
