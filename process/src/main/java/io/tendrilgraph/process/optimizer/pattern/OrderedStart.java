package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.TopRows;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.store.search.KeyOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a pattern's first scan read a range index in order, when only the {@link TopRows} by one of
 * the scanned element's properties are wanted.
 *
 * <pre>
 * scan(person).rest  =>  scan(person and exists(rest), first 10 by age).rest
 * </pre>
 *
 * The scan then counts only elements that give a row, so the rows that it leaves out all sort after
 * the wanted ones. It keeps the order of the others, and so the order of ties.
 */
final class OrderedStart {
  /** An index read is quicker than a scan only for a small share of the label. */
  private static final double MAX_SHARE = 0.125;

  private OrderedStart() {}

  /** The plan as it is, unless the index can be used. */
  static Plan apply(Plan plan, Match match, JoinPlanner planner) {
    TopRows top = match.top();
    Start start = planner.firstStart();
    ElementAccess access = start == null ? null : start.onlyAccess();
    String label = access == null ? null : access.scannedLabel();
    // Elements without a name can give the same answer, and so too few. The scan tests its
    // condition
    // on rows with no bindings. An index must not hide an error.
    if (top == null
        || start == null
        || label == null
        || !start.variables().get(0).isNamed()
        || !match.pattern().outer().isEmpty()
        || match.pattern().isFallible()
        || !(plan.stages().get(0) instanceof Scan scan)
        || (double) top.count()
            > MAX_SHARE * (double) planner.statistics().count(scan.kind(), label)) {
      return plan;
    }
    for (ConstraintPlanner constraint : planner.constraints()) {
      String key =
          constraint.sortKey(
              start.variables().get(0), scan.kind(), label, top.slot(), planner.statistics());
      if (key != null) {
        List<Stage> stages = new ArrayList<>(plan.stages());
        Condition givesRow = new Exists(new Plan(stages.subList(1, stages.size())));
        TopN first =
            new TopN(key, top.descending(), KeyOrder.SAME, /* sortsMissing= */ false, top.count());
        stages.set(0, scan.where(givesRow).withTopN(first));
        return new Plan(stages);
      }
    }
    return plan;
  }
}
