package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** A binding that it is an error to lack, as in {@code where()} and {@code dedup()}. */
public record RequiredLabel(LabelRef bound) implements Expr {
  public RequiredLabel(String label) {
    this(new LabelRef(label));
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return bound.toString();
  }
}
