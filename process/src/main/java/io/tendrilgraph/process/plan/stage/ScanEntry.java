package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The scan that starts a query and some stages after it, which may be entered from their far end.
 * That is chosen by cost when the stage first runs.
 *
 * @param limit about how many rows are read before the query stops
 */
public record ScanEntry(Scan scan, Plan ahead, long limit) implements Stage {
  /** The stages as they were written. */
  public Plan forwards() {
    return from(scan);
  }

  /** The stages, with another in the place of the scan. */
  public Plan from(Stage start) {
    List<Stage> stages = new ArrayList<>(ahead.stages());
    stages.add(0, start);
    return new Plan(stages);
  }

  @Override
  public boolean isRowWise() {
    return ahead.isRowWise();
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return ahead.inputUsage(Usage.of(demand), tracking).demand();
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return forwards().toString();
  }
}
