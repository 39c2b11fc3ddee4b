package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Inject;
import io.tendrilgraph.process.plan.stage.Preamble;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.ConstantTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalFlatMapStep;

/** {@code coalesce()}, {@code optional()}, {@code flatMap()} and {@code local()}. */
final class FirstMatchLowering {
  private FirstMatchLowering() {}

  static void register(LoweringTable table) {
    table.stage(CoalesceStep.class, FirstMatchLowering::coalesce);
    table.stage(TraversalFlatMapStep.class, FirstMatchLowering::resultsOnly);
    table.stages(OptionalStep.class, FirstMatchLowering::optional);
    table.stage(LocalStep.class, FirstMatchLowering::local);
  }

  private static Stage local(LocalStep<?, ?> step, LoweringContext context) {
    List<Plan> child = alternatives(step, context);
    Stage store = EffectLowering.asStore(child.get(0), /* eachCopy= */ true);
    return store != null
        ? store
        : new FirstMatch(child, FirstMatch.Mode.EACH_COPY, /* orRow= */ false);
  }

  /** {@code ProductiveByStrategy} wraps a {@code by()} in one, of which only one result is read. */
  private static Stage coalesce(CoalesceStep<?, ?> step, LoweringContext context) {
    List<? extends Traversal.Admin<?, ?>> children = step.getLocalChildren();
    return children.size() == 2
            && children.get(1) instanceof ConstantTraversal<?, ?> fallback
            && fallback.getBypassTraversal() == null
            && fallback.next() == null
        ? new Project(new OrNull(Children.expr(children.get(0), context)))
        : resultsOnly(step, context);
  }

  private static Stage resultsOnly(TraversalParent step, LoweringContext context) {
    return new FirstMatch(
        alternatives(step, context.forLookup()), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false);
  }

  private static List<Stage> optional(OptionalStep<?> step, LoweringContext context) {
    List<Plan> alternatives = alternatives(step, context);
    Stage stage = new FirstMatch(alternatives, FirstMatch.Mode.WITH_BULK, /* orRow= */ true);
    Plan child = alternatives.get(0);
    // The stock step asks its child before it has a row, and so gives the injected values first.
    StaysStock.unless(!child.contains(Inject.class));
    return child.stages().stream().anyMatch(FirstMatchLowering::mayGiveRowsForNone)
        ? List.of(stage, new Preamble(child))
        : List.of(stage);
  }

  private static boolean mayGiveRowsForNone(Stage stage) {
    return stage.reduces() || stage instanceof Preamble;
  }

  private static List<Plan> alternatives(TraversalParent step, LoweringContext context) {
    List<Plan> plans = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : step.getLocalChildren()) {
      plans.add(Lowerings.plan(child, context));
    }
    return plans;
  }
}
