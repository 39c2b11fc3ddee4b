package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Holds the place of a {@link Constant} in a cached plan. Operators never see one. */
public record ParameterRef(int index) implements Expr, Parameterized {
  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public boolean hasParameters() {
    return true;
  }

  @Override
  public Constant bind(List<?> arguments) {
    return new Constant(arguments.get(index));
  }

  @Override
  public String toString() {
    return "?" + index;
  }
}
