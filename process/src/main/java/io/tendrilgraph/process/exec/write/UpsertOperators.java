package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.upsert.LookupMissed;
import io.tendrilgraph.process.plan.upsert.LookupStart;
import io.tendrilgraph.process.plan.upsert.Search;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Opens the stages that mark an upsert written with {@code coalesce}. They change no row. */
final class UpsertOperators {
  private UpsertOperators() {}

  static void register(OperatorTable table) {
    table.stage(LookupStart.class, UpsertOperators::start);
    table.stage(LookupMissed.class, UpsertOperators::missed);
  }

  private static Operator start(LookupStart stage, Operator input, Scope scope, Demand demand) {
    Batch starts = scope.execution().notes(stage.key());
    return new InPlaceOperator(input, scope.execution()) {
      @Override
      protected void change(Batch rows) {
        for (int row = 0; row < rows.size() && starts.size() <= LookupStart.MAX_SEARCHES; row++) {
          starts.add(rows, row);
        }
      }

      @Override
      public void reset() {
        starts.clear();
        super.reset();
      }
    };
  }

  private static Operator missed(LookupMissed stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Batch rows) {
        if (stage.key() == null) {
          stage.search().requireEmptyAtCommit(execution.graph(), null);
        } else {
          requireEmpty(stage.search(), execution.notes(stage.key()), execution);
        }
      }
    };
  }

  private static void requireEmpty(Search search, Batch starts, Execution execution) {
    if (starts.size() > LookupStart.MAX_SEARCHES) {
      search.requireEmptyAtCommit(execution.graph(), null);
    } else {
      for (int i = 0; i < starts.size(); i++) {
        int row = i;
        search.requireEmptyAtCommit(
            execution.graph(), label -> objectOf(starts, row, label, execution));
      }
    }
    starts.clear();
  }

  private static @Nullable Object objectOf(
      Batch rows, int row, @Nullable String label, Execution execution) {
    if (label == null) {
      return execution.object(rows.cell(row), rows.value(row));
    }
    PathNode place = PathNode.last(rows.path(row), label);
    return place == null ? null : execution.objectAt(place);
  }
}
