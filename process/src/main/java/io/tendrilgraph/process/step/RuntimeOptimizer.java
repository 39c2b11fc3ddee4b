package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.LateOptimizer;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.filter.EntryPlanner;
import io.tendrilgraph.process.optimizer.filter.FilterPlanner;
import io.tendrilgraph.process.optimizer.pattern.ClausePlanner;
import io.tendrilgraph.process.optimizer.pattern.MatchPlanner;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** Lends the optimiser and the pattern planner to operators, which may not depend on them. */
public record RuntimeOptimizer(Optimizer optimizer) implements LateOptimizer {
  public static final RuntimeOptimizer STANDARD = new RuntimeOptimizer(Optimizer.STANDARD);

  @Override
  public PlanNode optimize(PlanNode node, Usage usage, Tracking tracking) {
    return optimizer.optimizeNode(node, usage, tracking);
  }

  @Override
  public Plan plan(Match match, GraphReader reader) {
    return MatchPlanner.plan(match, new Statistics(reader));
  }

  @Override
  public Condition plan(
      Condition condition, ElementKind kind, @Nullable String label, GraphReader reader) {
    return FilterPlanner.plan(condition, kind, label, Double.MAX_VALUE, new Statistics(reader));
  }

  @Override
  public Plan plan(ScanEntry entry, Demand demand, Tracking tracking, GraphReader reader) {
    boolean anyOrder = !demand.ordered() && tracking == Tracking.NOTHING;
    return EntryPlanner.plan(entry, anyOrder, new Statistics(reader));
  }

  @Override
  public boolean isLookup(Scan scan, GraphReader reader) {
    return EntryPlanner.isLookup(scan, new Statistics(reader));
  }

  @Override
  public Plan plan(LabelMatch match, GraphReader reader) {
    return ClausePlanner.plan(match, new Statistics(reader));
  }
}
