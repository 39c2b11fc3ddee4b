package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.stage.FollowReference;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.process.step.FollowReferenceStep;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ConnectiveStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IdStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LabelStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.WithOptions;
import org.apache.tinkerpop.gremlin.structure.PropertyType;
import org.apache.tinkerpop.gremlin.structure.T;

/** The steps that move a row to its values, or to something made of them. */
final class ValueLowering {
  private ValueLowering() {}

  static void register(LoweringTable table) {
    table.stage(PropertiesStep.class, ValueLowering::values);
    table.stage(FollowReferenceStep.class, (step, context) -> FollowReference.INSTANCE);
    table.project(PropertyMapStep.class, ValueLowering::valueMap);
    table.project(IdStep.class, (step, context) -> Token.ID);
    table.project(LabelStep.class, (step, context) -> Token.LABEL);
    table.project(ConstantStep.class, (step, context) -> context.value(step.getConstant()));
    table.project(ProjectStep.class, ValueLowering::project);
    table.project(PathStep.class, ValueLowering::path);
    table.project(TraversalMapStep.class, ValueLowering::map);
  }

  private static Stage values(PropertiesStep<?> step, LoweringContext context) {
    StaysStock.unless(step.getReturnType() == PropertyType.VALUE || isOnlyCounted(step));
    return new Values(Lowerings.names(step.getPropertyKeys()));
  }

  /** TinkerPop turns values into properties where only their number matters. */
  private static boolean isOnlyCounted(PropertiesStep<?> step) {
    Step<?, ?> next = step.getNextStep();
    if (next instanceof RangeGlobalStep) {
      next = next.getNextStep();
    }
    TraversalParent parent = step.getTraversal().getParent();
    boolean endsFilter =
        next instanceof EmptyStep
            && (parent instanceof TraversalFilterStep
                || parent instanceof NotStep
                || parent instanceof ConnectiveStep);
    return endsFilter || next instanceof CountGlobalStep;
  }

  private static Expr valueMap(PropertyMapStep<?, ?> step, LoweringContext context) {
    StaysStock.unless(
        step.getReturnType() == PropertyType.VALUE && step.getLocalChildren().isEmpty());
    return new ValueMap(Lowerings.names(step.getPropertyKeys()), tokens(step.getIncludedTokens()));
  }

  private static Expr project(ProjectStep<?, ?> step, LoweringContext context) {
    List<Expr> ring = Children.ring(step, context);
    List<String> keys = step.getProjectKeys();
    return new MapOf(
        keys,
        IntStream.range(0, keys.size()).mapToObj(i -> Children.turn(ring, i)).toList(),
        MapOf.WhenMissing.OMIT_KEY);
  }

  private static Expr path(PathStep<?> step, LoweringContext context) {
    StaysStock.unless(step.getFromLabel() == null && step.getToLabel() == null);
    return new PathOf(Children.ringForParts(step, context));
  }

  private static Expr map(TraversalMapStep<?, ?> step, LoweringContext context) {
    return Children.expr(step.getLocalChildren().get(0), context);
  }

  private static List<T> tokens(int options) {
    if (options == WithOptions.none) {
      return List.of();
    }
    int[] flags = {WithOptions.ids, WithOptions.labels, WithOptions.keys, WithOptions.values};
    List<T> all = List.of(T.id, T.label, T.key, T.value);
    return IntStream.range(0, flags.length)
        .filter(i -> (options & flags[i]) != 0)
        .mapToObj(all::get)
        .toList();
  }
}
