package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LateStage;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.pattern.MatchPlanner;
import io.tendrilgraph.process.plan.OpaqueNode;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.pattern.Match;

/** Has the pattern planner order a match when its first row arrives. */
public record LateMatch(Match match) implements LateStage, OpaqueNode {
  @Override
  public Plan choose(Execution execution) {
    return MatchPlanner.plan(match, new Statistics(execution.reader()));
  }

  @Override
  public String toString() {
    return match.toString();
  }
}
