package io.tendrilgraph.process.engine;

import java.util.List;
import java.util.stream.Collectors;

/** Stages, each reading the one before. With none, a plan passes its input on. */
public record Plan(List<Stage> stages) implements PlanNode {
  public Plan {
    stages = List.copyOf(stages);
  }

  public static Plan of(Stage... stages) {
    return new Plan(List.of(stages));
  }

  public Operator open(Operator input, Scope scope, Demand demand) {
    Demand[] demands = new Demand[stages.size()];
    Demand needed = demand;
    for (int i = stages.size() - 1; i >= 0; i--) {
      demands[i] = needed;
      needed = stages.get(i).needs(needed, scope.execution().tracking());
    }
    Operator operator = input;
    for (int i = 0; i < stages.size(); i++) {
      operator = scope.open(stages.get(i), operator, demands[i]);
    }
    return operator;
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
  public List<Stage> parts() {
    return stages;
  }

  @Override
  public String toString() {
    return stages.isEmpty()
        ? "identity"
        : stages.stream().map(Stage::toString).collect(Collectors.joining("."));
  }
}
