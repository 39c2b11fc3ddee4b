package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.LazyRange;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.RowByRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the stages that keep a plan to the pace of stock steps. */
final class PacedOperators {
  private PacedOperators() {}

  static void register(OperatorTable table) {
    table.stage(RowByRow.class, PacedOperators::rowByRow);
    table.stage(
        LazyRange.class,
        (range, input, scope, demand) -> new LazyRangeOperator(range, input, scope));
  }

  private static Operator rowByRow(RowByRow stage, Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    List<Stage> stages = stage.plan().stages();
    if (!stage.afterRemovals() && stages.size() == 1 && stages.get(0) instanceof Filter filter) {
      return new PacedFilter(input, scope.compile(filter.condition()), execution);
    }
    Operator rows = new SingleRows(input, execution, stage.afterRemovals(), false);
    if (stage.plan().stages().isEmpty()) {
      return rows;
    }
    Operator results =
        switch (stage.mode()) {
          case AS_NEEDED, ITERATE -> scope.open(stage.plan(), rows, Demand.EXACT);
          case UP_FRONT -> new UpFront(stage.plan(), rows, scope);
          case ASKS_AGAIN -> new AsksAgain(scope.open(stage.plan(), rows, Demand.EXACT), rows);
        };
    boolean iterates =
        stage.mode() == RowByRow.Mode.ITERATE || stage.mode() == RowByRow.Mode.UP_FRONT;
    return new SingleRows(results, execution, stage.afterRemovals(), iterates);
  }

  /** Tests each row in its turn, and makes a batch only of one that passes. */
  private static final class PacedFilter implements Operator {
    private final RowReader input;
    private final RowTest test;
    private final Execution execution;
    private final Batch out = new Batch();

    PacedFilter(Operator input, RowTest test, Execution execution) {
      this.input = new RowReader(input);
      this.test = test;
      this.execution = execution;
    }

    @Override
    public @Nullable Batch next() {
      while (input.advance()) {
        if (test.test(input.rows(), input.row())) {
          out.clear();
          out.add(input.rows(), input.row());
          return out;
        }
        if (!input.hasRowInHand()) {
          execution.poll();
        }
      }
      return null;
    }

    @Override
    public void reset() {
      input.reset();
    }
  }

  /** Gives all of a plan's results for one row as one batch. */
  private static final class UpFront implements Operator {
    private final Operator input;
    private final Feed feed = new Feed();
    private final Operator results;
    private final MemoryBudget.Reservation reservation;
    private final Batch all = new Batch();

    UpFront(Plan plan, Operator input, Scope scope) {
      this.input = input;
      results = scope.open(plan, feed, Demand.EXACT);
      reservation = scope.execution().budget().open();
    }

    @Override
    public @Nullable Batch next() {
      all.clear();
      while (all.isEmpty()) {
        Batch row = input.next();
        if (row == null) {
          return null;
        }
        feed.offer(row);
        for (Batch rows = results.next(); rows != null; rows = results.next()) {
          all.addAll(rows);
          reservation.set(all.bytes());
        }
      }
      return all;
    }

    @Override
    public void reset() {
      results.reset();
      input.reset();
    }
  }

  private record AsksAgain(Operator reduction, Operator input) implements Operator {
    @Override
    public @Nullable Batch next() {
      Batch rows = reduction.next();
      if (rows == null) {
        input.next();
      }
      return rows;
    }

    @Override
    public void reset() {
      reduction.reset();
    }
  }

  private static final class LazyRangeOperator implements Operator {
    private final Operator input;
    private final RangeOperator range;

    /** In a loop the stock step never stops, but drops all further rows. */
    private final boolean drains;

    private boolean ranDry;

    LazyRangeOperator(LazyRange stage, Operator source, Scope scope) {
      input = new SingleRows(source, scope.execution(), false, false);
      drains = scope.loop() != null;
      Operator watched =
          new Operator() {
            @Override
            public @Nullable Batch next() {
              Batch row = input.next();
              ranDry = row == null;
              return row;
            }

            @Override
            public void reset() {
              input.reset();
            }
          };
      range = new RangeOperator(new Range(stage.low(), stage.high()), watched, scope);
    }

    @Override
    public @Nullable Batch next() {
      ranDry = false;
      Batch row = range.next();
      for (boolean pulls = row == null && !ranDry; pulls; ) {
        pulls = input.next() != null && drains;
      }
      return row;
    }

    @Override
    public void reset() {
      range.reset();
    }
  }
}
