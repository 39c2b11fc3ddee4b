package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.PathItems;
import io.tendrilgraph.process.plan.stage.GroupMap;

/** Opens Gremlin's {@code group()}, and what {@code tree()} needs. */
public final class GroupOperators {
  private GroupOperators() {}

  public static void register(OperatorTable table) {
    table.stage(GroupMap.class, GroupOperators::groupMap);
    table.expr(PathItems.class, PathItemsEvaluator::new);
  }

  private static Operator groupMap(GroupMap stage, Operator input, Scope scope, Demand demand) {
    Groups groups = new Groups(stage, scope);
    return new OneBatchOperator(input) {
      @Override
      protected Batch make() {
        groups.clear();
        for (Batch rows = input.next(); rows != null; rows = input.next()) {
          groups.add(rows);
        }
        Batch out = new Batch();
        scope.execution().addMoved(out, groups.toMap(), 1, null);
        return out;
      }
    };
  }
}
