package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.AnyRow;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.Group;
import io.tendrilgraph.process.plan.stage.MergeRows;

/** Opens the stages that count, group, merge and deduplicate rows. */
public final class AggregateOperators {
  private AggregateOperators() {}

  public static void register(OperatorTable table) {
    table.stage(
        Count.class, (count, input, scope, demand) -> new CountOperator(input, scope.execution()));
    table.stage(AnyRow.class, AggregateOperators::anyRow);
    table.stage(
        Aggregate.class,
        (aggregate, input, scope, demand) -> new AggregateOperator(aggregate, input, scope));
    table.stage(
        Group.class, (group, input, scope, demand) -> new GroupOperator(group, input, scope));
    table.stage(Dedup.class, DedupOperator::new);
    table.stage(MergeRows.class, MergeRowsOperator::new);
    table.stage(
        DropDuplicates.class,
        (stage, input, scope, demand) ->
            new DedupOperator(new Dedup(Current.INSTANCE), input, scope, demand));
  }

  private static Operator anyRow(AnyRow stage, Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Batch make() {
        Batch out = new Batch();
        scope.execution().addMoved(out, input.next() != null, 1, null);
        return out;
      }
    };
  }
}
