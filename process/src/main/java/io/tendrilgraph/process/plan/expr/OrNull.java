package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PropertyRead;
import io.tendrilgraph.process.plan.ScanTarget;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression's result, or null if it has none. */
public record OrNull(Expr expr) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public @Nullable PropertyRead propertyRead(ScanTarget target) {
    PropertyRead read = expr.propertyRead(target);
    return read == null ? null : new PropertyRead(read.key(), /* givesMissing= */ true);
  }

  @Override
  public String toString() {
    return "orNull(" + expr + ")";
  }
}
