package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.FilterOperator;
import io.tendrilgraph.process.exec.operator.OneBatchOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.LastRow;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Restart;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Cells;

/** Opens the stages that filter, project, bind and cut a stream. */
public final class StreamOperators {
  private StreamOperators() {}

  public static void register(OperatorTable table) {
    table.stage(
        Filter.class,
        (filter, input, scope, demand) ->
            FilterOperator.open(filter.condition(), input, scope, demand));
    table.stage(Project.class, ProjectOperator::open);
    table.stage(Unnest.class, UnnestOperator::new);
    table.stage(
        Range.class, (range, input, scope, demand) -> new RangeOperator(range, input, scope));
    table.stage(
        ComputedRange.class,
        (range, input, scope, demand) -> new ComputedRangeOperator(range, input, scope));
    AttachOperator.register(table);
    table.stage(SingleRow.class, StreamOperators::singleRow);
    table.stage(LastRow.class, StreamOperators::lastRow);
    table.stage(Restart.class, StreamOperators::restart);
    table.stage(Materialize.class, StreamOperators::materialize);
    table.stage(AssertRowCount.class, StreamOperators::assertRowCount);
    BindingOperators.register(table);
    SackOperators.register(table);
    PacedOperators.register(table);
    FlowOperators.register(table);
  }

  private static Operator singleRow(SingleRow stage, Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Batch make() {
        return emptyRow();
      }
    };
  }

  private static Operator restart(Restart stage, Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        return emptyRow();
      }
    };
  }

  private static Batch emptyRow() {
    Batch out = new Batch();
    out.add(Cells.VALUE, null, 1, null);
    return out;
  }

  private static Operator lastRow(LastRow stage, Operator input, Scope scope, Demand demand) {
    return new OneBatchOperator(input) {
      @Override
      protected Batch make() {
        Batch last = new Batch();
        for (Batch rows = input.next(); rows != null; rows = input.next()) {
          last.clear();
          last.add(rows, rows.size() - 1);
          last.setBulk(0, 1);
        }
        return last;
      }
    };
  }

  private static Operator materialize(
      Materialize stage, Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        return all;
      }
    };
  }

  private static Operator assertRowCount(
      AssertRowCount stage, Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        long count = all.totalBulk();
        if (count < stage.least() || count > stage.most()) {
          throw QueryException.invalid(stage.complaint());
        }
        return all;
      }
    };
  }
}
