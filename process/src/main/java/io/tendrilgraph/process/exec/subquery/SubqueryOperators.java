package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.plan.expr.Among;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.Reaches;
import io.tendrilgraph.process.plan.stage.Candidates;
import io.tendrilgraph.process.plan.stage.ScanEntry;

/** Registers the nodes that run a nested plan for its first row, or for a set of elements. */
public final class SubqueryOperators {
  private SubqueryOperators() {}

  public static void register(OperatorTable table) {
    table.condition(Exists.class, NestedPlans::exists);
    table.expr(FirstResult.class, NestedPlans::firstResult);
    table.condition(Reaches.class, ReachesRowTest::new);
    table.condition(Among.class, AmongRowTest::new);
    table.stage(ScanEntry.class, ScanEntryOperator::new);
    table.stage(Candidates.class, CandidatesOperator::open);
  }
}
