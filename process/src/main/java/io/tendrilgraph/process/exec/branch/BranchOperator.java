package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.BatchSize;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.value.Bulks;
import org.jspecify.annotations.Nullable;

/** Deals some input rows out to the arms, then drains the arms one after another. */
final class BranchOperator implements Operator {
  /** A batch of this size is worth handing on as it is, rather than copying. */
  private static final int LARGE_BATCH = 64;

  private final Operator source;
  private final RowReader input;
  private final Execution execution;
  private final ArmPicker picker;
  private final RowTable[] dealt;
  private final Feed[] feeds;
  private final Operator[] arms;
  private final InputMode inputMode;
  private final boolean byBatch;
  private final boolean gathers;
  private final BatchSize batchSize;
  private final MemoryBudget.Reservation reservation;
  private final Batch out = new Batch();
  private int arm;

  BranchOperator(Branch branch, Operator input, Scope scope, Demand demand) {
    source = input;
    this.input = new RowReader(input);
    execution = scope.execution();
    picker = ArmPicker.of(branch.router(), scope);
    int count = branch.arms().size();
    dealt = new RowTable[count];
    feeds = new Feed[count];
    arms = new Operator[count];
    for (int i = 0; i < count; i++) {
      dealt[i] = execution.newRowTable(branch.needs(demand, execution.tracking()));
      feeds[i] = new Feed();
      arms[i] = scope.open(branch.arms().get(i), feeds[i], demand);
    }
    arm = count;
    inputMode = branch.inputMode();
    byBatch = !demand.ordered() && branch.isRowWise();
    gathers = !branch.has(Trait.MAY_NOT_END);
    batchSize = new BatchSize(demand);
    reservation = execution.budget().open();
  }

  @Override
  public @Nullable Batch next() {
    out.clear();
    while (true) {
      if (arm == arms.length) {
        if (!out.isEmpty() && !input.hasRowInHand()) {
          return out;
        }
        if (!deal()) {
          return null;
        }
        runFrom(0);
        continue;
      }
      Batch rows = arms[arm].next();
      if (rows == null) {
        runFrom(arm + 1);
      } else if (out.isEmpty() && (!gathers || rows.size() >= LARGE_BATCH)) {
        return rows;
      } else {
        out.addAll(rows);
        if (batchSize.isReachedBy(out)) {
          return out;
        }
      }
    }
  }

  @Override
  public long count() {
    long count = 0;
    while (deal()) {
      for (runFrom(0); arm < arms.length; runFrom(arm + 1)) {
        count = Bulks.add(count, arms[arm].count());
      }
    }
    return count;
  }

  /** Offers its rows to the next arm that has any. */
  private void runFrom(int first) {
    arm = first;
    while (arm < arms.length && dealt[arm].size() == 0) {
      arm++;
    }
    if (arm < arms.length) {
      feeds[arm].offer(dealt[arm].rows());
    }
  }

  private boolean deal() {
    Batch batch = byBatch ? source.next() : null;
    if (byBatch ? batch == null : !input.advance()) {
      return false;
    }
    execution.poll();
    for (RowTable table : dealt) {
      table.clear();
    }
    if (batch != null) {
      picker.deal(batch, dealt);
      return true;
    }
    boolean wholeStream = inputMode != InputMode.EACH_ROW;
    boolean merges = wholeStream && inputMode == InputMode.MERGED_STREAM;
    do {
      if (input.row() == 0 && wholeStream) {
        picker.expect(input.rows());
      }
      int picked = picker.pick(input.rows(), input.row());
      if (picked >= 0) {
        dealt[picked].add(input.rows(), input.row(), merges);
      } else {
        for (int each = 0; each < dealt.length; each++) {
          if (picker.includes(picked, each)) {
            dealt[each].add(input.rows(), input.row(), merges);
          }
        }
      }
      if (wholeStream && !input.hasRowInHand()) {
        reservation.set(dealtBytes());
      }
    } while (wholeStream && input.advance());
    return true;
  }

  private long dealtBytes() {
    long bytes = 0;
    for (RowTable table : dealt) {
      bytes += table.bytes();
    }
    return bytes;
  }

  @Override
  public void reset() {
    arm = arms.length;
    batchSize.reset();
    for (Operator each : arms) {
      each.reset();
    }
    input.reset();
  }
}
