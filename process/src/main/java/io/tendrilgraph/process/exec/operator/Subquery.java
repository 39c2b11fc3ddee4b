package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** A plan that is begun afresh for one row at a time. */
public final class Subquery {
  private final Feed feed = new Feed();
  private final Batch start = new Batch();

  /** The start row as it was given: operators change their input in place. */
  private final Batch first = new Batch();

  private final Operator results;

  public Subquery(Plan plan, Scope scope, Demand demand) {
    results = scope.beginningAt(first).open(plan, feed, demand);
  }

  /** The plan's results for a row, good until the next call. */
  public Operator from(long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    results.reset();
    start.clear();
    start.add(cell, value, bulk, path);
    first.clear();
    first.add(start, 0);
    feed.offer(start);
    return results;
  }
}
