package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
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
  private final Batch out = new Batch();

  /** Whether it runs dry after each traverser, so that the rows which come of it can be told. */
  private final boolean pauses;

  private Traverser.@Nullable Admin<?> current;

  TraverserInput(
      Iterator<? extends Traverser.Admin<?>> starts, Execution execution, boolean pauses) {
    this.pauses = pauses;
    this.starts = starts;
    this.execution = execution;
  }

  @Override
  public @Nullable Batch next() {
    if (current != null || !starts.hasNext()) {
      return null;
    }
    Traverser.Admin<?> traverser = starts.next();
    current = pauses ? traverser : null;
    execution.resume();
    Object object = traverser.get();
    long cell = execution.cellOf(object);
    out.clear();
    out.add(
        cell,
        cell == Cells.VALUE ? object : null,
        traverser.bulk(),
        execution.tracking() == Tracking.NOTHING ? null : pathAndSack(traverser));
    return out;
  }

  /** The traverser after which the input has paused, or null. */
  Traverser.@Nullable Admin<?> pausedAfter() {
    return current;
  }

  /** Ends a pause, and returns whether there was one. */
  boolean goOn() {
    boolean paused = current != null;
    current = null;
    return paused;
  }

  private @Nullable PathNode pathAndSack(Traverser.Admin<?> traverser) {
    PathNode path = path(traverser.path());
    return execution.traverserRules() == null ? path : PathNode.withSack(path, traverser.sack());
  }

  private @Nullable PathNode path(Path path) {
    List<Object> objects = path.objects();
    List<Set<String>> labels = path.labels();
    PathNode rowPath = null;
    for (int i = 0; i < objects.size(); i++) {
      Object object = objects.get(i);
      long cell = execution.cellOf(object);
      rowPath = PathNode.extend(rowPath, cell, cell == Cells.VALUE ? object : null, labels.get(i));
      if (cell != Cells.VALUE) {
        rowPath.rememberElement(object);
      }
    }
    return rowPath;
  }

  @Override
  public void reset() {
    current = null;
  }
}
