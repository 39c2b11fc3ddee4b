package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds when an element's label passes a test, which is made once for each label. */
public record HasLabel(ValueTest test) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public @Nullable String requiredLabel() {
    List<?> only = test.onlyValues();
    return only != null
            && only.size() == 1
            && only.get(0) instanceof String name
            && test.compile().test(name)
        ? name
        : null;
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public String toString() {
    return "~label." + test;
  }
}
