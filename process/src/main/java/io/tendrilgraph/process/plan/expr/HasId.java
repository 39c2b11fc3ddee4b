package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;

/**
 * Holds when an element's id passes a test.
 *
 * @param asText whether the id is made a string first, as Gremlin does when it is given strings
 */
public record HasId(ValueTest test, boolean asText) implements Condition, Parameterized {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public boolean hasParameters() {
    return test instanceof Parameter;
  }

  @Override
  public HasId bind(List<?> arguments) {
    return new HasId(((Parameter) test).in(arguments), asText);
  }

  @Override
  public String toString() {
    return "~id." + test;
  }
}
