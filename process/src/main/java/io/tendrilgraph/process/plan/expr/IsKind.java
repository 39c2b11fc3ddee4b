package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Set;

/** Holds for the rows whose element is a vertex, or for those whose element is an edge. */
public record IsKind(ElementKind kind) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return kind == ElementKind.VERTEX ? "isVertex" : "isEdge";
  }
}
