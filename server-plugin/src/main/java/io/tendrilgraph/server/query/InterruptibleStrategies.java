package io.tendrilgraph.server.query;

import io.tendrilgraph.process.error.Interruption;
import java.util.Iterator;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/**
 * The strategies of a long traversal, whose planning an interrupt can stop. TinkerPop's take time
 * in the square of the length, or the cube with step labels, and ignore interrupts. Short
 * traversals keep the graph's own set, which has the plan cache.
 */
final class InterruptibleStrategies extends DefaultTraversalStrategies {
  private static final long serialVersionUID = 1L;

  /** Up to this many calls, the children's included, planning is quick. */
  private static final int FEW_CALLS = 300;

  /** Up to this length, one strategy is quick on one chain of steps. */
  private static final int SHORT_CHAIN = 2000;

  /** Planning a longer chain can take minutes. */
  private static final int LONGEST_CHAIN = 50_000;

  private InterruptibleStrategies() {}

  /** The source from which to build a traversal of about so many calls. */
  static GraphTraversalSource sourceFor(GraphTraversalSource g, int calls) {
    if (calls <= FEW_CALLS) {
      return g;
    }
    InterruptibleStrategies strategies = new InterruptibleStrategies();
    strategies.traversalStrategies.addAll(g.getStrategies().toList());
    return new GraphTraversalSource(g.getGraph(), strategies);
  }

  /** Each call on a source, such as {@code withBulk()}, copies it. */
  @Override
  public DefaultTraversalStrategies clone() {
    Interruption.poll();
    return super.clone();
  }

  @Override
  public Iterator<TraversalStrategy<?>> iterator() {
    return new InterruptibleStrategy(this);
  }

  private void plan(Traversal.Admin<?, ?> root) {
    AtomicInteger longest = new AtomicInteger();
    TraversalHelper.applyTraversalRecursively(
        each -> longest.accumulateAndGet(each.getSteps().size(), Math::max), root);
    if (longest.get() > LONGEST_CHAIN) {
      throw Fault.refused(
          "The query chains %d steps, and at most %d can be planned; split it into several."
              .formatted(longest.get(), LONGEST_CHAIN));
    } else if (longest.get() > SHORT_CHAIN) {
      PlannerThread.call(Executors.callable(() -> applyAll(root)));
    } else {
      applyAll(root);
    }
  }

  private void applyAll(Traversal.Admin<?, ?> root) {
    for (TraversalStrategy<?> strategy : traversalStrategies) {
      TraversalHelper.applyTraversalRecursively(
          each -> {
            Interruption.poll();
            strategy.apply(each);
          },
          root);
    }
  }

  /**
   * Gives itself, as a strategy that applies all the others. If it is not applied, it goes on to
   * give those, since services look through them for restrictions.
   */
  private static final class InterruptibleStrategy
      extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
      implements TraversalStrategy.DecorationStrategy, Iterator<TraversalStrategy<?>> {
    private static final long serialVersionUID = 1L;

    private final InterruptibleStrategies strategies;
    private transient @Nullable Iterator<TraversalStrategy<?>> rest;
    private boolean planned;

    InterruptibleStrategy(InterruptibleStrategies strategies) {
      this.strategies = strategies;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // explain() applies this as part of another set.
    public void apply(Traversal.Admin<?, ?> traversal) {
      if (traversal.isRoot() && traversal.getStrategies() == strategies) {
        strategies.plan(traversal);
        planned = true;
      }
    }

    @Override
    public boolean hasNext() {
      return rest == null || (!planned && rest.hasNext());
    }

    @Override
    public TraversalStrategy<?> next() {
      Interruption.poll();
      if (rest == null) {
        rest = strategies.traversalStrategies.iterator();
        return this;
      }
      return rest.next();
    }
  }
}
