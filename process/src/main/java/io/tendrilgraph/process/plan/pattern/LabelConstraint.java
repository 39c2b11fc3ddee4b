package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.store.read.ElementKind;
import java.util.List;

/** A variable is an element of one kind and label. */
public record LabelConstraint(PatternVariable subject, ElementKind kind, String label)
    implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return List.of(subject);
  }

  @Override
  public String toString() {
    return subject + ":" + label;
  }
}
