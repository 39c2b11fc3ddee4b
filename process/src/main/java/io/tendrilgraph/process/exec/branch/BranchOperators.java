package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.PerIteration;
import io.tendrilgraph.process.plan.stage.Preamble;
import io.tendrilgraph.process.plan.stage.SideEffect;

/** Opens the stages that send rows through nested plans. */
public final class BranchOperators {
  private BranchOperators() {}

  public static void register(OperatorTable table) {
    table.stage(Branch.class, BranchOperator::new);
    table.stage(FirstMatch.class, FirstMatchOperator::new);
    table.stage(Preamble.class, PreambleOperator::new);
    table.stage(PerIteration.class, PerIterationOperator::new);
    table.stage(SideEffect.class, BranchOperators::sideEffect);
  }

  private static Operator sideEffect(SideEffect stage, Operator input, Scope scope, Demand demand) {
    Feed feed = new Feed();
    Operator effect = scope.open(stage.plan(), feed, Demand.BAG);
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        Batch copy = new Batch();
        copy.addAll(all);
        effect.reset();
        feed.offer(copy);
        effect.count();
        return all;
      }
    };
  }
}
