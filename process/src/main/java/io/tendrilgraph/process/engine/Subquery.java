package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import org.jspecify.annotations.Nullable;

/** A plan that is begun afresh for one row at a time. */
public final class Subquery {
  private final Feed feed = new Feed();
  private final Rows start = new Rows();

  /** The start row as it was given: operators change their input in place. */
  private final Rows first = new Rows();

  private final Operator results;

  public Subquery(Plan plan, Scope scope, Demand demand) {
    results = plan.open(feed, scope.beginningAt(first), demand);
  }

  /** The plan's results for a row, good until the next call. */
  public Operator from(long cell, @Nullable Object value, long bulk, @Nullable Trail trail) {
    results.reset();
    start.clear();
    start.add(cell, value, bulk, trail);
    first.clear();
    first.add(start, 0);
    feed.offer(start);
    return results;
  }

  /** A plan of which only the first row is read. */
  public static Subquery forFirstRow(Plan plan, Scope scope) {
    Subquery subquery = new Subquery(plan, scope, Demand.FIRSTS);
    subquery.results.limitTo(1);
    return subquery;
  }
}
