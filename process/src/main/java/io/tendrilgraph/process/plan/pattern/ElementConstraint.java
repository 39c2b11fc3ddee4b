package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Condition;
import java.util.List;

/**
 * A variable is an element that passes a test. A test of its id or of a property can use an index.
 *
 * @param test reads only the current element, and cannot fail
 */
public record ElementConstraint(PatternVariable subject, Condition test) implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return List.of(subject);
  }

  @Override
  public String toString() {
    return subject + "." + test;
  }
}
