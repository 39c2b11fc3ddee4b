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

  public Usage inputUsage(Usage usage, Tracking tracking) {
    Usage used = usage;
    for (int i = stages.size() - 1; i >= 0; i--) {
      used = stages.get(i).inputUsage(used, tracking);
    }
    return used;
  }

  @Override
  public String toString() {
    return stages.isEmpty()
        ? "identity"
        : stages.stream().map(Stage::toString).collect(Collectors.joining("."));
  }
}
