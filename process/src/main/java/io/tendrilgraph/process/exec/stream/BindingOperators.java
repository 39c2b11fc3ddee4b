package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.TraverserRules;

/** Opens the stages that change a row's bindings, and not its current element or value. */
final class BindingOperators {
  private BindingOperators() {}

  static void register(OperatorTable table) {
    table.stage(Assign.class, BindingOperators::assign);
    table.stage(BindLabels.class, BindingOperators::bindLabels);
    table.stage(RetainLabels.class, BindingOperators::retainLabels);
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
            rows.setPath(
                row, PathNode.extend(path, rows.cell(row), rows.value(row), stage.labels()));
          }
        }
      }
    };
  }

  private static Operator retainLabels(
      RetainLabels stage, Operator input, Scope scope, Demand demand) {
    TraverserRules rules = scope.execution().traverserRules();
    // Stock traversers without bulks drop no names.
    if (scope.execution().tracking() != Tracking.BINDINGS || (rules != null && rules.oneBulk())) {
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
}
