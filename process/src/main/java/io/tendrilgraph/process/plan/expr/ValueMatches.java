package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;

/** Holds when an expression gives a result that passes a test. */
public record ValueMatches(Expr expr, ValueTest test) implements Condition, Parameterized {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean hasParameters() {
    return test instanceof Parameter;
  }

  @Override
  public ValueMatches bind(List<?> arguments) {
    return new ValueMatches(expr, ((Parameter) test).in(arguments));
  }

  @Override
  public String toString() {
    return expr + "." + test;
  }
}
