package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.plan.Parameter;
import io.tendrilgraph.process.plan.Parameterized;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds when any of an element's values under a key passes a test. */
public record HasProperty(String key, ValueTest test) implements Condition, Parameterized {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean hasParameters() {
    return test instanceof Parameter;
  }

  @Override
  public HasProperty bind(List<?> arguments) {
    return new HasProperty(key, ((Parameter) test).in(arguments));
  }

  @Override
  public @Nullable IndexPredicate indexPredicate(ScanTarget target) {
    return target.element() == Current.INSTANCE ? new KnownPredicate(this) : null;
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.PROPERTIES, key);
  }

  @Override
  public @Nullable String requiredKey() {
    return test.admitsMissing() ? null : key;
  }

  @Override
  public String toString() {
    return key + "." + test;
  }
}
