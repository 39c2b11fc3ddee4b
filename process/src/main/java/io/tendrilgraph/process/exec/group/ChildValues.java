package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Values that are made of what a plan gives for each of a group's rows. */
abstract class ChildValues implements GroupValues, ChildRows.Sink {
  protected final Execution execution;
  protected final ChildRows child;
  private final MemoryBudget.Reservation reservation;
  private final IntArrayList kept = new IntArrayList();
  private boolean[] isKept = {};
  private int[] groups = {};
  private int origin;
  private long bytes;

  ChildValues(Plan plan, Scope scope, Demand demand) {
    execution = scope.execution();
    child = new ChildRows(plan, scope, demand);
    reservation = execution.budget().open();
  }

  /** Called before the first of some results is taken. */
  protected void startBatch() {}

  /** Takes one result of a row of the group. */
  protected abstract void take(int group, Batch results, int result);

  /** Called after the last result of each row, even if it had none. */
  protected void endRow(int group) {}

  @Override
  public void add(Batch rows, int[] groupOfRow) {
    groups = groupOfRow;
    origin = 0;
    child.run(rows, this);
    advanceTo(rows.size());
  }

  @Override
  public void accept(Batch results, int[] origins) {
    startBatch();
    for (int result = 0; result < results.size(); result++) {
      advanceTo(origins[result]);
      take(groups[origin], results, result);
    }
  }

  private void advanceTo(int row) {
    while (origin < row) {
      endRow(groups[origin++]);
    }
  }

  /** Gives a group a place in the map, if it has none yet. */
  protected final void keep(int group) {
    if (group >= isKept.length) {
      isKept = BooleanArrays.grow(isKept, group + 1);
    }
    if (!isKept[group]) {
      isKept[group] = true;
      kept.add(group);
    }
  }

  protected final void charge(long more) {
    if (more != 0) {
      bytes += more;
      reservation.set(bytes);
    }
  }

  @Override
  public final IntArrayList kept() {
    return kept;
  }

  @Override
  public void clear() {
    for (int i = 0; i < kept.size(); i++) {
      isKept[kept.getInt(i)] = false;
    }
    kept.clear();
    bytes = 0;
  }
}
