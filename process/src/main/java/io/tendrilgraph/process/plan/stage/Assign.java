package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Current;
import java.util.Set;

/** Binds a slot to an expression's result. The rows stay where they are. */
public record Assign(Slot slot, Expr expr) implements Stage {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.countedOnly(usage.onlyCounted() && expr == Current.INSTANCE);
  }

  @Override
  public boolean keepsElements() {
    return expr == Current.INSTANCE;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean keepsEveryRow() {
    return expr.isHarmless();
  }

  @Override
  public boolean mayBind(Slot other) {
    return other == slot;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public String toString() {
    return expr == Current.INSTANCE ? "as(" + slot + ")" : "let(" + slot + "=" + expr + ")";
  }
}
