package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowAtATime;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.NormalizeSacks;
import io.tendrilgraph.process.plan.stage.RenewSack;
import io.tendrilgraph.process.plan.stage.SetSack;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.TraverserRules;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Opens the stages that change a row's sack. */
final class SackOperators {
  private SackOperators() {}

  static void register(OperatorTable table) {
    table.stage(SetSack.class, SackOperators::set);
    table.stage(RenewSack.class, SackOperators::renew);
    table.stage(
        NormalizeSacks.class,
        (stage, input, scope, demand) -> new NormalizeSacksOperator(input, scope));
  }

  private static Operator set(SetSack stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    BatchResults results = new BatchResults(scope.compile(stage.content()));
    return new InPlaceOperator(RowAtATime.guarding(stage.content(), input, demand), execution) {
      @Override
      protected void change(Batch rows) {
        results.startBatch();
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
          Object result = results.get(rows, row);
          if (result != Expr.NOTHING) {
            rows.setPath(row, PathNode.withSack(rows.path(row), execution.object(result)));
          } else if (stage.filters()) {
            continue;
          }
          if (kept < row) {
            rows.keep(row, kept);
          }
          kept++;
        }
        rows.truncate(kept);
      }
    };
  }

  private static Operator renew(RenewSack stage, Operator input, Scope scope, Demand demand) {
    TraverserRules rules = Objects.requireNonNull(scope.execution().traverserRules());
    UnaryOperator<Object> splitter = stage == RenewSack.SPLIT ? rules.splitter() : null;
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
          Object sack = rules.sackOf(rows.path(row));
          rows.setPath(
              row,
              PathNode.withSack(
                  rows.path(row), splitter == null || sack == null ? sack : splitter.apply(sack)));
        }
      }
    };
  }
}
