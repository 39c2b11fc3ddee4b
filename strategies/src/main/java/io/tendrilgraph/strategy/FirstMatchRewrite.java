package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;

/**
 * {@code coalesce()} and {@code optional()}, and {@code flatMap()} and {@code local()} as their
 * kin.
 */
final class FirstMatchRewrite {
  private FirstMatchRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
    boolean optional = step instanceof OptionalStep;
    boolean keepsPast = optional || step instanceof LocalStep;
    List<Plan> alternatives = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : ((TraversalParent) step).getLocalChildren()) {
      alternatives.add(Rewrites.plan(child, keepsPast ? context : context.aside()));
    }
    if (!optional) {
      return List.of(
          new FirstMatch(
              alternatives,
              keepsPast ? FirstMatch.Mode.EACH_COPY : FirstMatch.Mode.RESULTS_ONLY,
              /* orRow= */ false));
    }
    // The stock step runs its child once before the first row, so a reduction gives an extra
    // result.
    StaysStock.unless(
        alternatives.get(0).stages().stream()
            .noneMatch(stage -> stage == Count.INSTANCE || stage instanceof Aggregate));
    return List.of(new FirstMatch(alternatives, FirstMatch.Mode.WITH_BULK, /* orRow= */ true));
  }
}
