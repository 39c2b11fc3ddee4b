package io.tendrilgraph.process.step;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stock step's traversers into rows. It takes one at a time, so that the steps upstream run
 * no further ahead than they would for a stock consumer.
 */
final class TraverserInput implements Operator {
  private final Iterator<? extends Traverser.Admin<?>> starts;
  private final Execution execution;
  private final Rows out = new Rows();

  TraverserInput(Iterator<? extends Traverser.Admin<?>> starts, Execution execution) {
    this.starts = starts;
    this.execution = execution;
  }

  @Override
  public @Nullable Rows next() {
    if (!starts.hasNext()) {
      return null;
    }
    Traverser.Admin<?> traverser = starts.next();
    execution.resume();
    Object object = traverser.get();
    long cell = execution.cellOf(object);
    out.clear();
    out.add(
        cell,
        cell == Cells.VALUE ? object : null,
        traverser.bulk(),
        execution.tracking() == Tracking.NOTHING ? null : trail(traverser.path()));
    return out;
  }

  private @Nullable Trail trail(Path path) {
    List<Object> objects = path.objects();
    List<Set<String>> labels = path.labels();
    Trail trail = null;
    for (int i = 0; i < objects.size(); i++) {
      Object object = objects.get(i);
      long cell = execution.cellOf(object);
      trail = new Trail(trail, cell, cell == Cells.VALUE ? object : null, labels.get(i));
      if (cell != Cells.VALUE) {
        trail.rememberElement(object);
      }
    }
    return trail;
  }

  @Override
  public void reset() {}
}
