package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;

/**
 * Holds for a property whose key or value passes a test, and for no vertex or edge.
 *
 * @param ofKey whether the key is tested, and not the value
 */
public record HasPropertyPart(boolean ofKey, ValueTest test) implements Condition, Parameterized {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean hasParameters() {
    return test instanceof Parameter;
  }

  @Override
  public HasPropertyPart bind(List<?> arguments) {
    return new HasPropertyPart(ofKey, ((Parameter) test).in(arguments));
  }

  @Override
  public String toString() {
    return (ofKey ? "~key." : "~value.") + test;
  }
}
