package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.Collector;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.LazyRange;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.RowByRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where only the first few results of a search are read, lets its aggregate keep only so many paths
 * to each element. The bulks of the others go on, so the side effect is the same. Without this a
 * search holds every shortest path to every element.
 *
 * <pre>
 * rowByRow(loop([out.filter(unseen).collect($seen)])).lazyRange(0,1)
 *   =>  rowByRow(loop([out.filter(unseen).collect($seen,4 paths)])).lazyRange(0,1)
 * </pre>
 */
public final class KeepFirstPathsInSearch extends Rule<RowByRow> {
  private static final int MOST_RESULTS = 16;

  /** A full limit takes one more row each time that it is asked, and one path takes the bulks. */
  private static final int SPARE_PATHS = 3;

  public KeepFirstPathsInSearch() {
    super(RowByRow.class);
  }

  @Override
  protected @Nullable Rewrite apply(RowByRow paced, RewriteContext context) {
    List<Stage> inside = paced.plan().stages();
    if (context.tracking() == Tracking.NOTHING
        || context.usage().inLoopBody()
        || !(context.neighbour(1) instanceof LazyRange limit && limit.high() <= MOST_RESULTS)
        || !(inside.size() == 1 && inside.get(0) instanceof Loop loop)
        || !ignoresPaths(loop.before())
        || !ignoresPaths(loop.after())) {
      return null;
    }
    List<Stage> body = new ArrayList<>(loop.body().stages());
    int last = body.size() - 1;
    if (last < 0
        || !(body.get(last) instanceof Collect collect)
        || collect.pathsPerElement() != Collect.ALL_PATHS
        || !(collect.collector() instanceof Collector.Items items && ignoresPaths(items))) {
      return null;
    }
    for (int i = 0; i < last; i++) {
      Stage stage = body.get(i);
      // The other end of an edge is read from the part of the path that this pass has made.
      boolean endsHop =
          i > 0 && stage instanceof Project project && project.expr() == OtherEnd.INSTANCE;
      if (!endsHop && !(stage.isRowWise() && ignoresPaths(stage))) {
        return null;
      }
    }
    body.set(last, new Collect(collect.name(), items, (int) limit.high() + SPARE_PATHS));
    return Rewrite.to(
        new RowByRow(Plan.of(loop.withBody(new Plan(body))), paced.mode(), paced.afterRemovals()));
  }

  /** Whether the node treats all rows on one element alike, and nobody counts how often it runs. */
  private static boolean ignoresPaths(PlanNode node) {
    return !node.has(Trait.READS_PATH) && !Footprint.of(node).changesAnything() && isSteady(node);
  }

  /** A side effect stays as it is for a whole pass. Anything else that is volatile does not. */
  private static boolean isSteady(PlanNode node) {
    return (node instanceof SideEffectRef || !node.traits().contains(Trait.VOLATILE))
        && node.children().stream().allMatch(KeepFirstPathsInSearch::isSteady);
  }
}
