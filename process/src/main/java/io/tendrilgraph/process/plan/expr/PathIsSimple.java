package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Holds when an expression gives a path that has no object twice.
 *
 * @param simple false for a path that has one twice instead
 */
public record PathIsSimple(Expr path, boolean simple) implements Condition {
  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return (simple ? "simple(" : "cyclic(") + path + ")";
  }
}
