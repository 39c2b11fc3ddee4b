package io.tendrilgraph.process.language;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.step.DirectRun;
import io.tendrilgraph.process.step.Explanation;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.structure.RefGraph;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.DefaultGraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/** Makes traversals of translated plans. */
public final class Plans {
  private Plans() {}

  /** A traversal whose one step runs a plan that has its own source. */
  public static <E> GraphTraversal<E, E> traversal(
      GraphTraversalSource g, Plan plan, Tracking tracking) {
    GraphTraversal.Admin<E, E> traversal = new DefaultGraphTraversal<>(g.clone());
    Set<TraverserRequirement> requirements =
        switch (tracking) {
          case NOTHING -> Set.of();
          case BINDINGS -> Set.of(TraverserRequirement.LABELED_PATH);
          case PATH -> Set.of(TraverserRequirement.PATH);
        };
    return traversal.addStep(new TendrilNativeStep<E, E>(traversal, plan, requirements));
  }

  /** The optimised plan of a traversal that {@link #traversal} made, as text. */
  public static String explain(Traversal.Admin<?, ?> traversal) {
    return Explanation.of(traversal);
  }

  /** The first result of a plan that has its own source, and gives at least one row. */
  public static @Nullable Object first(GraphTraversalSource g, Plan plan, Tracking tracking) {
    return DirectRun.isAllowedBy(g.getStrategies())
        ? DirectRun.first((RefGraph) g.getGraph(), plan, tracking)
        : traversal(g, plan, tracking).next();
  }
}
