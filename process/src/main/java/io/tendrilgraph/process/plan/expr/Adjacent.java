package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds when an edge leads from one vertex to another.
 *
 * @param label null for any
 */
public record Adjacent(Expr from, @Nullable String label, Expr to) implements Condition {
  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return from + " -" + Objects.toString(label, "") + "-> " + to;
  }
}
