package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.Set;

/**
 * Holds when an element's id passes a test.
 *
 * @param asText whether the id is made a string first, as Gremlin does when it is given strings
 */
public record HasId(ValueTest test, boolean asText) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public String toString() {
    return "~id." + test;
  }
}
