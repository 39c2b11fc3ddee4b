package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends rows down arms, and gives each arm's output in turn: {@code union} and {@code choose}. An
 * arm keeps its state from one intake to the next, and is not run without rows.
 */
public record Branch(Router router, List<Plan> arms, Intake intake) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new BranchOperator(this, input, scope, demand);
  }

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
  public List<PlanNode> parts() {
    List<PlanNode> parts = new ArrayList<>(arms);
    parts.add(router);
    return parts;
  }

  @Override
  public String toString() {
    return router.toString() + arms;
  }
}
