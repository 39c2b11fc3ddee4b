package io.tendrilgraph.process.optimizer;

import io.tendrilgraph.process.optimizer.rule.Rewrite;
import io.tendrilgraph.process.optimizer.rule.RewriteContext;
import io.tendrilgraph.process.optimizer.rule.Rule;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of the rules over one plan, followed by the optimisation of its nested plans. */
final class PlanRewriter implements RewriteContext {
  private final Optimizer optimizer;
  private final Plan original;
  private final Tracking tracking;
  private final List<Stage> stages;

  /** The usage of each stage's rows, from the last stage back to the current one. */
  private final List<Usage> usages;

  private int current;
  private boolean changed;

  PlanRewriter(Optimizer optimizer, Plan plan, Tracking tracking) {
    this.optimizer = optimizer;
    this.tracking = tracking;
    original = plan;
    stages = new ArrayList<>(plan.stages());
    usages = new ArrayList<>(stages.size() + 1);
  }

  Plan rewrite(Usage usage) {
    usages.add(usage);
    current = stages.size() - 1;
    while (current >= 0) {
      Rewrite rewrite = firstMatch(stages.get(current));
      if (rewrite == null) {
        usages.add(stages.get(current--).inputUsage(usage(), tracking));
      } else {
        replace(rewrite);
      }
    }
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      PlanNode optimized =
          optimizer.optimizeNode(stage, usages.get(stages.size() - 1 - i), tracking);
      if (optimized != stage) {
        stages.set(i, (Stage) optimized);
        changed = true;
      }
    }
    return changed ? new Plan(stages) : original;
  }

  private @Nullable Rewrite firstMatch(Stage stage) {
    List<Rule<?>> rules = optimizer.rulesFor(stage);
    for (int i = 0; i < rules.size(); i++) {
      Rewrite rewrite = rules.get(i).applyTo(stage, this);
      if (rewrite != null) {
        return rewrite;
      }
    }
    return null;
  }

  /** Goes on from the last of the new stages, so that the rules see those too. */
  private void replace(Rewrite rewrite) {
    stages.remove(current);
    for (int i = 1; i < rewrite.replaced(); i++) {
      stages.remove(current);
      usages.remove(usages.size() - 1);
    }
    stages.addAll(current, rewrite.stages());
    current += rewrite.stages().size() - 1;
    changed = true;
  }

  @Override
  public Usage usage() {
    return usages.get(usages.size() - 1);
  }

  @Override
  public Usage usageOfNext() {
    return usages.get(usages.size() - 2);
  }

  @Override
  public Tracking tracking() {
    return tracking;
  }

  @Override
  public @Nullable Stage neighbour(int offset) {
    int position = current + offset;
    return position >= 0 && position < stages.size() ? stages.get(position) : null;
  }
}
