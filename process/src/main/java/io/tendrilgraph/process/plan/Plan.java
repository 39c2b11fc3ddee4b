package io.tendrilgraph.process.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Stages, each reading the one before. With none, a plan passes its input on. */
public record Plan(List<Stage> stages) implements PlanNode {
  public Plan {
    stages = List.copyOf(stages);
  }

  public static Plan of(Stage... stages) {
    return new Plan(List.of(stages));
  }

  public Demand needs(Demand demand, Tracking tracking) {
    Demand needed = demand;
    for (int i = stages.size() - 1; i >= 0; i--) {
      needed = stages.get(i).needs(needed, tracking);
    }
    return needed;
  }

  public boolean isRowWise() {
    for (Stage stage : stages) {
      if (!stage.isRowWise()) {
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
  public List<Stage> children() {
    return stages;
  }

  @Override
  public String toString() {
    return stages.isEmpty()
        ? "identity"
        : stages.stream().map(Stage::toString).collect(Collectors.joining("."));
  }
}
