package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.PhysicalPlanner;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.structure.RefGraph;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.AbstractStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/**
 * {@code V()} or {@code E()} and its filters, where the steps around must stay stock. Unlike {@link
 * TendrilNativeStep} it splits the traversers that come in, which so keep their sacks and loops.
 */
public final class TendrilLookupStep<S, E> extends AbstractStep<S, E> {
  private static final long serialVersionUID = 1L;

  /** When the elements are tested. */
  public enum Timing {
    AS_NEEDED,
    /** All before the first is given, so that the traversal's own writes cannot change them. */
    UP_FRONT
  }

  private final Plan plan;
  private final boolean isStart;
  private final Timing timing;
  private transient @Nullable Search search;
  private transient Traverser.@Nullable Admin<S> head;

  /**
   * Makes a step for a traversal.
   *
   * @param plan a scan, and any stages after it that only drop rows
   */
  public TendrilLookupStep(
      Traversal.Admin<?, ?> traversal, Plan plan, boolean isStart, Timing timing) {
    super(traversal);
    this.plan = plan;
    this.isStart = isStart;
    this.timing = timing;
  }

  Plan plan() {
    return plan;
  }

  @Override
  @SuppressWarnings("unchecked") // A traversal's types are never checked at run time.
  protected Traverser.Admin<E> processNextStart() {
    while (true) {
      E element = search == null ? null : (E) search.next();
      if (element != null) {
        return head == null
            ? getTraversal().getTraverserGenerator().generate(element, (Step<E, ?>) this, 1)
            : head.split(element, this);
      }
      if (!isStart) {
        head = starts.next();
      } else if (search != null) {
        throw FastNoSuchElementException.instance();
      }
      search = new Search(Chain.graphOf(getTraversal()), plan, timing);
    }
  }

  @Override
  public void reset() {
    super.reset();
    search = null;
    head = null;
  }

  @Override
  public boolean equals(Object other) {
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode() ^ plan.hashCode();
  }

  @Override
  public String toString() {
    return StringFactory.stepString(this, plan);
  }

  private static final class Search {
    private final Execution execution;
    private final RowReader found;

    Search(RefGraph graph, Plan plan, Timing timing) {
      Scope scope =
          PhysicalPlanner.begin(
              graph, Tracking.NOTHING, new MemoryBudget(graph), RuntimeOptimizer.STANDARD);
      execution = scope.execution();
      Feed feed = new Feed();
      Operator results =
          scope.open(plan, scope.open(SingleRow.INSTANCE, feed, Demand.EXACT), Demand.EXACT);
      if (timing == Timing.UP_FRONT) {
        Batch all = new Batch();
        MemoryBudget.Reservation reservation = execution.budget().open();
        for (Batch rows = results.next(); rows != null; rows = results.next()) {
          all.addAll(rows);
          reservation.set(all.bytes());
        }
        feed.offer(all);
        results = feed;
      }
      found = new RowReader(results);
    }

    @Nullable Element next() {
      execution.resume();
      while (found.advance()) {
        if (execution.reader().isLive(Cells.kind(found.cell()), Cells.ref(found.cell()))) {
          return execution.element(found.cell());
        }
      }
      return null;
    }
  }
}
