package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Stands for a scan, and gives in the scan's order just those of its elements that another plan
 * finds. The rest would be dropped further on.
 *
 * @param work if the stages of {@code members} make more rows than this, the scan is run after all
 */
public record Candidates(Plan members, long work, Scan scan) implements Stage {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "inScanOrder(" + members + ")";
  }
}
