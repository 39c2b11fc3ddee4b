package io.tendrilgraph.server.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.VerificationException;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.junit.After;
import org.junit.Test;

/** An interrupt stops the building and the planning of a long traversal. */
public class InterruptibleStrategiesTest {
  private static final int LONG = 2500;

  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = InterruptibleStrategies.sourceFor(graph.traversal(), LONG);

  @After
  public void close() {
    Thread.interrupted();
    graph.close();
  }

  private static final class Hook
      extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
      implements TraversalStrategy.DecorationStrategy {
    private static final long serialVersionUID = 1L;

    private final transient Runnable action;

    Hook(Runnable action) {
      this.action = action;
    }

    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {
      action.run();
    }
  }

  private static <S, E> GraphTraversal<S, E> lengthened(GraphTraversal<S, E> start) {
    GraphTraversal<S, E> traversal = start;
    for (int i = 0; i < LONG; i++) {
      traversal = traversal.identity();
    }
    return traversal;
  }

  @Test
  public void aCallOnTheSourceStops() {
    Thread.currentThread().interrupt();
    assertThrows(TraversalInterruptedException.class, () -> g.withBulk(false));
  }

  @Test
  public void aStrategyStopsBetweenChildren() {
    AtomicInteger applied = new AtomicInteger();
    Hook interrupting =
        new Hook(
            () -> {
              applied.incrementAndGet();
              Thread.currentThread().interrupt();
            });
    Traversal<?, ?> traversal = g.withStrategies(interrupting).V().map(__.id()).map(__.id());
    assertThrows(TraversalInterruptedException.class, traversal.asAdmin()::applyStrategies);
    assertEquals(1, applied.get());
  }

  @Test
  public void theCallerDoesNotWaitForAStrategyOnALongChain() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> strategyEnds =
        new CompletableFuture<Boolean>().completeOnTimeout(true, 10, TimeUnit.SECONDS);
    Hook deaf =
        new Hook(
            () -> {
              caller.interrupt();
              strategyEnds.join();
            });
    Traversal<?, ?> traversal = lengthened(g.withStrategies(deaf).V());
    assertThrows(TraversalInterruptedException.class, traversal.asAdmin()::applyStrategies);
    assertTrue("The caller waited", strategyEnds.complete(true));
  }

  @Test
  public void aLongChainRunsInTheCallersTransaction() {
    Object id = lengthened(g.addV()).id().next();
    assertTrue(graph.vertices(id).hasNext());
    graph.tx().rollback();
    assertFalse(graph.vertices(id).hasNext());
  }

  @Test
  public void restrictionsStillHold() {
    GraphTraversalSource readOnly =
        InterruptibleStrategies.sourceFor(
            graph.traversal().withStrategies(ReadOnlyStrategy.instance()), LONG);
    assertThrows(VerificationException.class, () -> lengthened(readOnly.addV()).iterate());
    Map<String, String> index = Map.of("label", "a", "property", "b");
    RuntimeException refusal =
        assertThrows(
            RuntimeException.class,
            () -> lengthened(readOnly.call("tendril.index.create", index)).iterate());
    assertTrue(refusal.toString(), refusal.toString().contains("ReadOnlyStrategy"));
  }
}
