package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.loop.SearchOrder;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Where only the distinct ends of a walk matter, visits each vertex once instead of listing paths.
 * Each vertex is reached first by a shortest path, which repeats nothing, so the walk's own rules
 * for a path make no difference.
 *
 * <pre>
 * walk(1..5,depth_first,edges:path).dedup  =>  walk(1..5,breadth_first,vertices:global_but_start).dedup
 * </pre>
 */
public final class VisitEachVertexOnce extends Rule<Walk> {
  public VisitEachVertexOnce() {
    super(Walk.class);
  }

  @Override
  protected @Nullable Rewrite apply(Walk walk, RewriteContext context) {
    Demand demand = context.usage().demand();
    boolean onlyEndsMatter =
        !demand.counted()
            && (!demand.ordered() || walk.order() == SearchOrder.BREADTH_FIRST)
            && walk.min() <= 1
            && !walk.route().isRead();
    if (!onlyEndsMatter || walk.vertices().isGlobal() || walk.edges().isGlobal()) {
      return null;
    }
    boolean mayReturnToStart = walk.min() == 1 && walk.vertices() == Unique.NONE;
    // The shortest way back to the start may be out and in along one edge, which such a walk
    // forbids.
    if (mayReturnToStart
        && walk.edges() == Unique.PATH
        && walk.steps() instanceof Steps.Edges along
        && !along.areOneWay()) {
      return null;
    }
    return Rewrite.to(
        new Walk(
            walk.steps(),
            walk.min(),
            walk.max(),
            mayReturnToStart ? Unique.GLOBAL_BUT_START : Unique.GLOBAL,
            Unique.NONE,
            SearchOrder.BREADTH_FIRST,
            walk.prune(),
            walk.route()));
  }
}
