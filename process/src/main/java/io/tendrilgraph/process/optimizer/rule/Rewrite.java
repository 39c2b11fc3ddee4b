package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import java.util.List;

/**
 * What a rule puts in a plan.
 *
 * @param replaced how many stages go, from the one that the rule was given
 */
public record Rewrite(int replaced, List<Stage> stages) {
  /** Replaces just the stage that the rule was given. */
  public static Rewrite to(Stage... stages) {
    return new Rewrite(1, List.of(stages));
  }

  public static Rewrite to(Plan plan) {
    return new Rewrite(1, plan.stages());
  }
}
