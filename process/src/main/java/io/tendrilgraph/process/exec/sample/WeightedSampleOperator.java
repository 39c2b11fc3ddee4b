package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.stage.Sample;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Sample} with the very draws that Gremlin's step makes, so that a seed agrees. */
final class WeightedSampleOperator implements Operator {
  /** A row can have billions of copies. */
  private static final long POLL_MASK = 0xFFFF;

  private final Sample stage;
  private final Operator input;
  private final Execution execution;
  private final @Nullable Evaluator weight;
  private final MemoryBudget.Reservation reservation;
  private final RowTable table;

  /** By row of the table. */
  private final DoubleArrayList weights = new DoubleArrayList();

  private final Batch out = new Batch();

  WeightedSampleOperator(Sample stage, Operator input, Scope scope) {
    this.stage = stage;
    this.input = input;
    execution = scope.execution();
    weight = stage.weight() == null ? null : scope.compile(stage.weight());
    reservation = execution.budget().open();
    table = execution.newRowTable(Demand.EXACT);
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    weights.clear();
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int row = 0; row < rows.size(); row++) {
        add(rows, row);
      }
      reservation.set(2 * table.bytes());
    }
    return (table.rows().totalBulk() <= stage.count() ? table.rows() : draw(table.rows())).orNull();
  }

  private void add(Batch rows, int row) {
    Object found = weight == null ? (Object) 1.0 : weight.evaluate(rows, row);
    if (found instanceof Number number) {
      table.merge(rows, row);
      if (table.size() > weights.size()) {
        weights.add(number.doubleValue());
      }
    } else if (found != Expr.NOTHING) {
      throw new IllegalStateException(
          "Traverser "
              + execution.object(rows.cell(row), rows.value(row))
              + " does not evaluate to a number with "
              + stage.weight());
    }
  }

  private Batch draw(Batch rows) {
    double total = 0;
    for (int row = 0; row < rows.size(); row++) {
      total += weights.getDouble(row) * rows.bulk(row);
    }
    Random random = execution.random(stage.seed());
    long[] taken = new long[rows.size()];
    IntArrayList order = new IntArrayList();
    for (int drawn = 0; drawn < stage.count(); ) {
      execution.poll();
      int row = tryToDraw(rows, taken, total, random);
      if (row >= 0) {
        drawn++;
        if (taken[row]++ == 0) {
          order.add(row);
        }
      }
    }
    out.clear();
    for (int i = 0; i < order.size(); i++) {
      out.add(rows, order.getInt(i));
      out.setBulk(i, taken[order.getInt(i)]);
    }
    return out;
  }

  /** Returns -1 if the draw falls on a copy that is already taken. */
  private int tryToDraw(Batch rows, long[] taken, double total, Random random) {
    double left = total;
    for (int row = 0; row < rows.size(); row++) {
      double each = weights.getDouble(row);
      for (long copy = taken[row]; copy < rows.bulk(row); copy++) {
        if (random.nextDouble() <= each / left) {
          return row;
        }
        left -= each;
        if ((copy & POLL_MASK) == POLL_MASK) {
          execution.poll();
        }
      }
    }
    return -1;
  }

  @Override
  public void reset() {
    input.reset();
  }
}
