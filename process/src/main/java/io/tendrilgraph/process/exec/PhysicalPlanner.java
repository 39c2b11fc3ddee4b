package io.tendrilgraph.process.exec;

import io.tendrilgraph.process.exec.aggregate.AggregateOperators;
import io.tendrilgraph.process.exec.branch.BranchOperators;
import io.tendrilgraph.process.exec.effect.EffectOperators;
import io.tendrilgraph.process.exec.eval.Evaluators;
import io.tendrilgraph.process.exec.expand.ExpandOperators;
import io.tendrilgraph.process.exec.group.GroupOperators;
import io.tendrilgraph.process.exec.loop.LoopOperators;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.LateOptimizer;
import io.tendrilgraph.process.exec.operator.MatchOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.pattern.PatternOperators;
import io.tendrilgraph.process.exec.sample.SampleOperators;
import io.tendrilgraph.process.exec.scan.ScanOperators;
import io.tendrilgraph.process.exec.sort.SortOperator;
import io.tendrilgraph.process.exec.stream.StreamOperators;
import io.tendrilgraph.process.exec.subquery.SubqueryOperators;
import io.tendrilgraph.process.exec.write.WriteOperators;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.structure.RefGraph;

/**
 * Turns logical plans into operators. Each family of operators registers the nodes that it runs,
 * and chooses among its implementations when a node is opened.
 */
public final class PhysicalPlanner {
  private static final OperatorTable TABLE = new OperatorTable();

  static {
    Evaluators.register(TABLE);
    ScanOperators.register(TABLE);
    ExpandOperators.register(TABLE);
    StreamOperators.register(TABLE);
    BranchOperators.register(TABLE);
    LoopOperators.register(TABLE);
    AggregateOperators.register(TABLE);
    GroupOperators.register(TABLE);
    EffectOperators.register(TABLE);
    SampleOperators.register(TABLE);
    SortOperator.register(TABLE);
    MatchOperator.register(TABLE);
    PatternOperators.register(TABLE);
    SubqueryOperators.register(TABLE);
    WriteOperators.register(TABLE);
  }

  private PhysicalPlanner() {}

  /** Begins one run of a query. Its plans are opened in the scope that this returns. */
  public static Scope begin(
      RefGraph graph, Tracking tracking, MemoryBudget budget, LateOptimizer optimizer) {
    return new Scope(new Execution(graph, tracking, budget, TABLE, optimizer));
  }

  /** Whether nodes of a class can be run. */
  static boolean supports(Class<?> type) {
    return TABLE.supports(type);
  }
}
