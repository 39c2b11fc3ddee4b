package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.FilterOperator;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Discard;
import io.tendrilgraph.process.plan.stage.Fail;
import io.tendrilgraph.process.plan.stage.Inject;
import io.tendrilgraph.process.plan.stage.Reissue;
import io.tendrilgraph.process.plan.stage.Unfold;
import io.tendrilgraph.process.plan.stage.UnionStarter;
import io.tendrilgraph.process.value.Cells;

/** Opens the stages that add rows to a stream, take values apart, or end the stream. */
final class FlowOperators {
  private FlowOperators() {}

  static void register(OperatorTable table) {
    table.stage(Unfold.class, UnfoldOperator::new);
    table.stage(Reissue.class, ReissueOperator::new);
    table.stage(Inject.class, InjectOperator::new);
    table.stage(Discard.class, FlowOperators::discard);
    table.stage(Fail.class, FlowOperators::fail);
    table.stage(UnionStarter.class, FlowOperators::unionStarter);
  }

  private static Operator unionStarter(
      UnionStarter stage, Operator input, Scope scope, Demand demand) {
    if (stage == UnionStarter.LEAVE) {
      return new FilterOperator(
          input, (cell, value, path) -> value != UnionStarter.ENTER, scope.execution());
    }
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        rows.set(0, Cells.VALUE, UnionStarter.ENTER, 1, rows.path(0));
      }
    };
  }

  private static Operator discard(Discard stage, Operator input, Scope scope, Demand demand) {
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        rows.clear();
      }
    };
  }

  private static Operator fail(Fail stage, Operator input, Scope scope, Demand demand) {
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        throw new RowFailedException(stage, rows);
      }
    };
  }
}
