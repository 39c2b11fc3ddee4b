package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Set;

/** The element at an {@link Address}, of the first kind that has one; otherwise nothing. */
public record Find(List<ElementKind> kinds, Expr address) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "find(" + address + ")";
  }
}
