package io.tendrilgraph.process.step;

import io.tendrilgraph.process.exec.operator.LateOptimizer;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.optimizer.filter.FilterPlanner;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Among;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanEntry;
import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** What the engine would choose by cost for a stage now, as an {@link Explanation} shows it. */
final class LateChoices {
  private LateChoices() {}

  /** The stages that would run in the place of a plan's stage, or null if it runs as it is. */
  static @Nullable Plan planFor(Plan plan, int position, Scope scope) {
    Stage stage = plan.stages().get(position);
    if (stage instanceof Match match) {
      return scope.optimize(scope.plan(match), Demand.EXACT);
    }
    if (stage instanceof LabelMatch match) {
      return match.fixed() != null
          ? match.fixed()
          : scope.optimize(scope.plan(match), Demand.EXACT);
    }
    if (stage instanceof ScanEntry entry) {
      Plan after = new Plan(plan.stages().subList(position + 1, plan.stages().size()));
      return scope.plan(entry, after.inputUsage(Usage.ALL, scope.execution().tracking()).demand());
    }
    return null;
  }

  /** A plan's stage, with its tests as they would run once the expected rows have come. */
  static Stage withPlannedTests(Plan plan, int position, double rowsIn, RowEstimator estimator) {
    Stage stage = plan.stages().get(position);
    if (!(stage instanceof Filter filter)
        || rowsIn
            < (filter.contains(Plan.class) ? LateOptimizer.SOME_ROWS : LateOptimizer.MANY_ROWS)) {
      return stage;
    }
    int source = position;
    while (source > 0 && !plan.stages().get(source).moves()) {
      source--;
    }
    ElementKind kind =
        plan.stages().get(source) instanceof Hop hop
            ? hop.target()
            : plan.stages().get(source) instanceof Scan scan ? scan.kind() : ElementKind.VERTEX;
    return new Filter(
        FilterPlanner.plan(filter.condition(), kind, null, rowsIn, estimator.statistics()));
  }

  /** Whether a plan inside a stage is run once, and not for each of its rows. */
  static boolean runsOnce(PlanNode node, Plan nested) {
    return (node instanceof Among among && among.members().equals(nested))
        || node.children().stream().anyMatch(child -> runsOnce(child, nested));
  }
}
