package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** Drops the bindings that nothing further on reads, so that more rows can merge. */
public record RetainLabels(Set<String> kept) implements Stage {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BINDS);
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.countedOnly(false);
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public boolean mayMultiply() {
    return false;
  }

  @Override
  public String toString() {
    return "keep" + kept;
  }
}
