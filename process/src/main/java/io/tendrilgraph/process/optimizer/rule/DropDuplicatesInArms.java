package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.Hop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets the hop that ends an arm skip the elements that it has given before, where duplicates are
 * dropped straight after the branch.
 *
 * <pre>
 * union[out, out.out].dedup  =>  union[out, out.out.dropDuplicates].dedup
 * </pre>
 */
public final class DropDuplicatesInArms extends Rule<Branch> {
  public DropDuplicatesInArms() {
    super(Branch.class);
  }

  @Override
  protected @Nullable Rewrite apply(Branch branch, RewriteContext context) {
    Stage next = context.neighbour(1);
    if (context.tracking() != Tracking.NOTHING
        || !(next == DropDuplicates.INSTANCE
            || (next instanceof Dedup dedup && dedup.key() == Current.INSTANCE))) {
      return null;
    }
    PlanNode changed =
        branch.mapChildren(child -> child instanceof Plan arm ? dropping(arm) : child);
    return changed == branch ? null : Rewrite.to((Stage) changed);
  }

  /** One hop from one vertex gives too few duplicates to repay a set. */
  private static Plan dropping(Plan arm) {
    List<Stage> stages = new ArrayList<>(arm.stages());
    if (stages.stream().filter(Hop.class::isInstance).count() < 2
        || !(stages.get(stages.size() - 1) instanceof Hop)) {
      return arm;
    }
    stages.add(DropDuplicates.INSTANCE);
    return new Plan(stages);
  }
}
