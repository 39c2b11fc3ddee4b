package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Hops straight to a vertex where nothing could see the edge on the way.
 *
 * <pre>
 * outE[a].inV  =>  out[a]
 * </pre>
 */
public final class SkipEdgeInHop extends Rule<Hop> {
  public SkipEdgeInHop() {
    super(Hop.class);
  }

  @Override
  protected @Nullable Rewrite apply(Hop hop, RewriteContext context) {
    return hop.target() == ElementKind.EDGE
            && hop.direction() != Direction.BOTH
            && context.tracking() != Tracking.PATH
            && context.neighbour(1) instanceof EdgeEnds ends
            && ends.direction() == hop.direction().opposite()
        ? new Rewrite(
            2,
            List.of(
                new Hop(hop.direction(), hop.labels(), ElementKind.VERTEX, /* distinct= */ false)))
        : null;
  }
}
