package io.tendrilgraph.process.plan.pattern;

import java.util.List;

/**
 * A variable is one of an element's values under a key. Two of these with one value variable are a
 * join, which uses an index or a hash table.
 */
public record PropertyConstraint(PatternVariable owner, String key, PatternVariable value)
    implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return List.of(owner, value);
  }

  @Override
  public String toString() {
    return owner + "." + key + " = " + value;
  }
}
