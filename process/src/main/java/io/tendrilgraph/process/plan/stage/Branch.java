package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.List;
import java.util.Set;

/**
 * Sends rows down arms, and gives each arm's output in turn: {@code union} and {@code choose}. An
 * arm keeps its state from one input to the next, and is not run without rows.
 */
public record Branch(Router router, List<Plan> arms, InputMode inputMode) implements Stage {

  @Override
  public boolean isRowWise() {
    for (Plan arm : arms) {
      if (!arm.isRowWise()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean converges() {
    return true;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own.limitedTo(Usage.UNLIMITED);
  }

  @Override
  public String toString() {
    return router.toString() + arms;
  }
}
