package io.tendrilgraph.service;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.RefGraph;
import java.util.List;
import java.util.function.LongPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a caller's strategies show an element and all its values under a key. The
 * strategies decide that themselves: they rewrite a {@code V()} or an {@code E()}, which is then
 * run on one element at a time.
 */
final class VisibleElements implements LongPredicate {
  private final RefGraph graph;
  private final ElementKind kind;
  private final Traversal.Admin<?, ?> probe;

  /** The key, if a strategy can hide a vertex's property. The probe then gives the properties. */
  private final @Nullable String hideableKey;

  private VisibleElements(
      RefGraph graph, ElementKind kind, Traversal.Admin<?, ?> probe, @Nullable String hideableKey) {
    this.graph = graph;
    this.kind = kind;
    this.probe = probe;
    this.hideableKey = hideableKey;
  }

  /** Null if the caller sees everything. */
  static @Nullable VisibleElements to(
      Traversal.Admin<?, ?> caller, RefGraph graph, ElementKind kind, String key) {
    List<TraversalStrategy<?>> hiding =
        caller.getStrategies().toList().stream()
            .filter(each -> each instanceof PartitionStrategy || each instanceof SubgraphStrategy)
            .toList();
    if (hiding.isEmpty()) {
      return null;
    }
    // The stock strategies leave the first step a GraphStep.
    TraversalStrategies strategies =
        TraversalStrategies.GlobalCache.getStrategies(Graph.class)
            .clone()
            .addStrategies(hiding.toArray(new TraversalStrategy<?>[0]));
    GraphTraversalSource g = new GraphTraversalSource(graph, strategies);
    boolean hideable =
        kind == ElementKind.VERTEX && hiding.stream().anyMatch(VisibleElements::hidesProperties);
    GraphTraversal<?, ?> all = kind == ElementKind.VERTEX ? g.V() : g.E();
    Traversal.Admin<?, ?> probe = (hideable ? all.properties(key) : all).asAdmin();
    probe.setSideEffects(caller.getSideEffects());
    probe.applyStrategies();
    return new VisibleElements(graph, kind, probe, hideable ? key : null);
  }

  private static boolean hidesProperties(TraversalStrategy<?> strategy) {
    return strategy instanceof PartitionStrategy partition
        ? partition.isIncludeMetaProperties()
        : ((SubgraphStrategy) strategy).getVertexPropertyCriterion() != null;
  }

  @Override
  @SuppressWarnings("unchecked") // The step gives whichever kind it is given.
  public boolean test(long ref) {
    GraphReader reader = graph.reader();
    Element element =
        kind == ElementKind.VERTEX ? graph.vertexAt(reader, ref) : graph.edgeAt(reader, ref);
    probe.reset();
    ((GraphStep<?, Element>) probe.getStartStep())
        .setIteratorSupplier(() -> IteratorUtils.of(element));
    if (hideableKey == null) {
      return probe.hasNext();
    }
    long shown = 0;
    for (; probe.hasNext(); probe.next()) {
      shown++;
    }
    return shown == IteratorUtils.count(element.properties(hideableKey));
  }
}
