package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions and conditions that read all of a nested plan's rows. */
final class SubqueryEvaluators {
  private SubqueryEvaluators() {}

  static void register(OperatorTable table) {
    table.expr(RowsOf.class, SubqueryEvaluators::rowsOf);
    table.condition(InSubquery.class, InSubqueryTest::new);
  }

  private static Evaluator rowsOf(RowsOf node, Scope scope) {
    Execution execution = scope.execution();
    Subquery subquery = new Subquery(node.plan(), scope, Demand.EXACT);
    Evaluator itemOf = node.item() == null ? null : scope.forEachRow().compile(node.item());
    MemoryBudget.Reservation reservation = execution.budget().open();
    return (cell, value, path) -> {
      List<@Nullable Object> list = new ArrayList<>();
      long bytes = 0;
      Operator results = subquery.from(cell, value, 1, path);
      for (Batch rows = results.next(); rows != null; rows = results.next()) {
        for (int row = 0; row < rows.size(); row++) {
          Object result =
              itemOf == null
                  ? Cells.result(rows.cell(row), rows.value(row))
                  : execution.object(itemOf.evaluate(rows, row));
          // Copies are made only once the budget has allowed for them.
          bytes += Math.min(rows.bulk(row), Integer.MAX_VALUE) * HeapSize.asItem(result);
          reservation.set(bytes);
          for (long copy = rows.bulk(row); copy > 0; copy--) {
            list.add(result);
          }
        }
      }
      return list;
    };
  }
}
