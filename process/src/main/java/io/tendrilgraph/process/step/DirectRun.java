package io.tendrilgraph.process.step;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.structure.RefGraph;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan for its first row with no traversal around it, which on a short query costs as much
 * as the plan.
 */
public final class DirectRun {
  /**
   * A set of strategies that can tell whether it would do anything to a traversal of one native
   * step.
   */
  public interface Strategies {
    boolean leaveNativeStepAlone();
  }

  private DirectRun() {}

  /** Whether a plan may be run without these strategies. */
  public static boolean isAllowedBy(TraversalStrategies strategies) {
    return strategies instanceof Strategies own && own.leaveNativeStepAlone();
  }

  /** The first result of a plan that has its own source, and gives at least one row. */
  public static @Nullable Object first(RefGraph graph, Plan plan, Tracking tracking) {
    Interruption.poll();
    Scope scope =
        PhysicalPlanner.begin(
            graph, tracking, new MemoryBudget(graph), new RuntimeOptimizer(Optimizer.STANDARD));
    Operator results =
        scope.open(
            Optimizer.STANDARD.optimize(plan, Usage.ALL, tracking), new Feed(), Demand.EXACT);
    Batch rows = Objects.requireNonNull(results.next());
    return scope.execution().object(rows.cell(0), rows.value(0));
  }
}
