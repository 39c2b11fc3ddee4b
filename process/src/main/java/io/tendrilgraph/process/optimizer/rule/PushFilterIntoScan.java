package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Scan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves a filter into the scan before it, where an id or an index can serve it.
 *
 * <pre>
 * scan(vertex).bind[a].filter(code.eq(X))  =>  scan(vertex,code.eq(X)).bind[a]
 * </pre>
 */
public final class PushFilterIntoScan extends Rule<Scan> {
  public PushFilterIntoScan() {
    super(Scan.class);
  }

  @Override
  protected @Nullable Rewrite apply(Scan scan, RewriteContext context) {
    List<Stage> stages = new ArrayList<>();
    Stage next = context.neighbour(1);
    for (; next != null && next.keepsElements(); next = context.neighbour(stages.size() + 1)) {
      stages.add(next);
    }
    // An index skips rows, so a condition that may fail would fail or not by which indexes exist.
    if (!(next instanceof Filter filter)
        || !filter.dependsOnlyOnCurrent()
        || filter.has(Trait.MAY_FAIL)
        || filter.has(Trait.MAY_NOT_END)) {
      return null;
    }
    stages.add(0, scan.where(filter.condition()));
    return new Rewrite(stages.size() + 1, stages);
  }
}
