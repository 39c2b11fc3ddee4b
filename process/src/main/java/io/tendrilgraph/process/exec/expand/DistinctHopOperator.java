package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.SeenSet;

/** Runs a {@link DistinctHop}: it keeps the set of elements by which its hop skips duplicates. */
final class DistinctHopOperator extends InPlaceOperator {
  private final SeenSet seen;

  DistinctHopOperator(DistinctSource hop, Execution execution) {
    super(hop, execution);
    seen = new SeenSet(execution);
    hop.skipSeen(seen);
  }

  @Override
  protected void change(Batch rows) {
    seen.charge();
  }

  @Override
  public void reset() {
    seen.clear();
    super.reset();
  }
}
