package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Scan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves the tests of a filter into the scan before it, where an id or an index can serve them.
 *
 * <pre>
 * scan(vertex).bind[a].filter(code.eq(X))  =>  scan(vertex,code.eq(X)).bind[a]
 * </pre>
 *
 * An index skips rows, so a test that may fail stays out of the scan, with all those after it.
 * Otherwise it would fail or not by which indexes exist.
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
    if (!(next instanceof Filter filter)) {
      return null;
    }
    List<Condition> moved = new ArrayList<>();
    List<Condition> staying = new ArrayList<>();
    boolean harmless = true;
    for (Condition test : Junction.conjuncts(filter.condition())) {
      harmless = harmless && test.isHarmless();
      (harmless && test.dependsOnlyOnCurrent() ? moved : staying).add(test);
    }
    if (moved.isEmpty() && !staying.isEmpty()) {
      return null;
    }
    moved.removeAll(Junction.conjuncts(scan.condition()));
    int replaced = stages.size() + 2;
    stages.add(0, scan.where(Junction.allOf(moved)));
    if (!staying.isEmpty()) {
      stages.add(new Filter(Junction.allOf(staying)));
    }
    return new Rewrite(replaced, stages);
  }
}
