package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.SubPath;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.FollowReference;
import io.tendrilgraph.process.step.FollowReferenceStep;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IdStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LabelStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;

/** The steps that move a row to one of its tokens, or to something made for it. */
final class ValueLowering {
  private ValueLowering() {}

  static void register(LoweringTable table) {
    table.stage(FollowReferenceStep.class, (step, context) -> FollowReference.INSTANCE);
    table.project(IdStep.class, (step, context) -> Token.ID);
    table.project(LabelStep.class, (step, context) -> Token.LABEL);
    table.project(ConstantStep.class, (step, context) -> context.value(step.getConstant()));
    table.project(ProjectStep.class, ValueLowering::project);
    table.project(PathStep.class, ValueLowering::path);
    table.project(TraversalMapStep.class, ValueLowering::map);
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
    return SubPath.of(
        step.getFromLabel(), step.getToLabel(), new PathOf(Children.ringForParts(step, context)));
  }

  private static Expr map(TraversalMapStep<?, ?> step, LoweringContext context) {
    return Children.expr(step.getLocalChildren().get(0), context);
  }
}
