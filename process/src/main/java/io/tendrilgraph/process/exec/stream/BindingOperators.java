package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Sack;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.plan.stage.SetSack;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Opens the stages that change a row's bindings, and not its current element or value. */
final class BindingOperators {
  private BindingOperators() {}

  static void register(OperatorTable table) {
    table.stage(Assign.class, BindingOperators::assign);
    table.stage(BindLabels.class, BindingOperators::bindLabels);
    table.stage(RetainLabels.class, BindingOperators::retainLabels);
    table.stage(SetSack.class, BindingOperators::setSack);
  }

  private static Operator assign(Assign stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Slot slot = stage.slot();
    if (stage.expr() == Current.INSTANCE) {

      return new InPlaceOperator(input, execution) {

        @Override
        public long count() {
          return input.count();
        }

        @Override
        protected void change(Batch rows) {
          for (int row = 0; row < rows.size(); row++) {
            rows.setPath(row, slot.bind(rows.path(row), rows.cell(row), rows.value(row)));
          }
        }
      };
    }
    BatchResults results = new BatchResults(scope.compile(stage.expr()));
    MemoryBudget.Reservation reservation = execution.budget().open();
    return new InPlaceOperator(RowAtATime.guarding(stage.expr(), input, demand), execution) {

      @Override
      protected void change(Batch rows) {
        results.startBatch();
        long bytes = 0;
        for (int row = 0; row < rows.size(); row++) {
          PathNode path = rows.path(row);
          Object result = results.get(rows, row);
          rows.setPath(row, execution.bind(slot, path, result));
          bytes += HeapSize.of(result);
          reservation.set(bytes);
        }
      }
    };
  }

  private static Operator bindLabels(BindLabels stage, Operator input, Scope scope, Demand demand) {
    boolean tracksPath = scope.execution().tracking() == Tracking.PATH;
    return new InPlaceOperator(input, scope.execution()) {

      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          PathNode path = rows.path(row);
          if (path != null
              && (tracksPath
                  || (!stage.justMoved() && path.standsOn(rows.cell(row), rows.value(row))))) {
            rows.setPath(row, path.named(stage.labels()));
          } else {
            rows.setPath(row, new PathNode(path, rows.cell(row), rows.value(row), stage.labels()));
          }
        }
      }
    };
  }

  private static Operator retainLabels(
      RetainLabels stage, Operator input, Scope scope, Demand demand) {
    if (scope.execution().tracking() != Tracking.BINDINGS) {
      return input;
    }
    return new InPlaceOperator(input, scope.execution()) {

      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          rows.setPath(row, PathNode.keeping(rows.path(row), stage.kept()));
        }
      }
    };
  }

  private static Operator setSack(SetSack stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    Evaluator evaluator = scope.compile(stage.content());
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          long cell = rows.cell(row);
          Object result = evaluator.evaluate(cell, rows.value(row), rows.path(row));
          if (result != Expr.NOTHING && cell != Cells.VALUE) {
            rows.setPath(
                row,
                withSack(
                    rows.path(row),
                    cell,
                    new Sack.Held(execution.object(result), rows.value(row))));
          }
        }
      }

      private PathNode withSack(@Nullable PathNode path, long cell, Sack.Held sack) {
        // Without paths, an unnamed node is there only for the sack that this one replaces.
        boolean replaces =
            path != null
                && (path.cell() == cell
                    || (execution.tracking() != Tracking.PATH && path.labels().isEmpty()));
        return path != null && replaces
            ? new PathNode(path.previous(), cell, sack, path.labels())
            : new PathNode(path, cell, sack, PathNode.NO_LABELS);
      }
    };
  }
}
