package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Attach;
import io.tendrilgraph.process.plan.stage.Discard;
import io.tendrilgraph.process.plan.stage.Fail;
import io.tendrilgraph.process.plan.stage.Inject;
import io.tendrilgraph.process.plan.stage.Unfold;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DiscardStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.UnfoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.FailStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.InjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.ProfileSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/** {@code unfold()}, {@code inject()}, {@code discard()} and {@code fail()}. */
final class FlowLowering {
  private static final VarHandle METADATA = StockFields.find(FailStep.class, "metadata", Map.class);

  private FlowLowering() {}

  static void register(LoweringTable table) {
    table.stage(UnfoldStep.class, (step, context) -> Unfold.INSTANCE);
    table.stages(InjectStep.class, FlowLowering::inject);
    table.stage(DiscardStep.class, FlowLowering::discard);
    table.stage(FailStep.class, FlowLowering::fail);
  }

  private static List<Stage> inject(InjectStep<?> step, LoweringContext context) {
    // TinkerPop refuses this, and must find the step to do so.
    StaysStock.unless(!TraversalHelper.hasRepeatStepParent(step.getTraversal()));
    Expr items = context.value(Arrays.<Object>asList(step.getInjections()));
    return List.of(new Inject(items, step.getPreviousStep() instanceof EmptyStep), Attach.INSTANCE);
  }

  private static Stage discard(DiscardStep<?> step, LoweringContext context) {
    // TinkerPop checks which steps follow profile().
    StaysStock.unless(
        !TraversalHelper.hasStepOfClass(ProfileSideEffectStep.class, step.getTraversal()));
    return Discard.INSTANCE;
  }

  private static Stage fail(FailStep<?> step, LoweringContext context) {
    StaysStock.unless(METADATA.get(step) instanceof Map<?, ?> metadata && metadata.isEmpty());
    return new Fail(step.getMessage());
  }
}
