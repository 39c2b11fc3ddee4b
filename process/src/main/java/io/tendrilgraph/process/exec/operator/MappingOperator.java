package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import org.jspecify.annotations.Nullable;

/**
 * An operator that maps rows to results, several rows at a time where it can. It takes no more rows
 * at once than its output has room for, so it runs no further ahead than it would row by row.
 */
public abstract class MappingOperator extends ExpandingOperator {
  private final boolean mapsBatches;
  private @Nullable Batch slice;

  /** How many rows are left of a batch that {@link #mapBatch} declined. */
  private int declined;

  protected MappingOperator(
      Operator input, Execution execution, Demand demand, boolean mapsBatches) {
    super(input, execution, demand);
    this.mapsBatches = mapsBatches;
  }

  /** Adds the results of the input's current row. */
  protected abstract void mapRow(Batch out);

  /** Adds the results of some rows, or adds nothing and returns false. */
  protected abstract boolean mapBatch(Batch rows, Batch out);

  @Override
  protected final boolean expand(Batch out) {
    if (mapsBatches && declined == 0) {
      int count = Math.min(input.rows().size() - input.row(), room(out));
      if (count > 1 && mapBatch(nextRows(count), out)) {
        input.skip(count - 1);
        return false;
      }
      declined = count;
    }
    declined = Math.max(0, declined - 1);
    mapRow(out);
    return false;
  }

  private Batch nextRows(int count) {
    if (slice == null) {
      slice = new Batch();
    }
    return input.rows().slice(input.row(), input.row() + count, slice);
  }

  @Override
  public final void reset() {
    declined = 0;
    super.reset();
  }
}
