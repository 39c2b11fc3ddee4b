package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Values;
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
final class ValueRewrite {
  private ValueRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
    if (step instanceof PropertiesStep<?> properties) {
      StaysStock.unless(
          properties.getReturnType() == PropertyType.VALUE || isOnlyCounted(properties));
      return List.of(new Values(Rewrites.names(properties.getPropertyKeys())));
    }
    return List.of(new Project(expr(step, context)));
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

  private static Expr expr(Step<?, ?> step, LoweringContext context) {
    if (step instanceof PropertyMapStep<?, ?> map) {
      StaysStock.unless(
          map.getReturnType() == PropertyType.VALUE && map.getLocalChildren().isEmpty());
      return new ValueMap(Rewrites.names(map.getPropertyKeys()), tokens(map.getIncludedTokens()));
    }
    if (step instanceof ConstantStep<?, ?> constant) {
      return new Constant(constant.getConstant());
    }
    if (step instanceof ProjectStep<?, ?> project) {
      List<Expr> ring = Children.ring(project, context);
      List<String> keys = project.getProjectKeys();
      return new MapOf(
          keys,
          IntStream.range(0, keys.size()).mapToObj(i -> Children.turn(ring, i)).toList(),
          MapOf.WhenMissing.OMIT_KEY);
    }
    if (step instanceof PathStep<?> path) {
      StaysStock.unless(path.getFromLabel() == null && path.getToLabel() == null);
      return new PathOf(Children.ringForParts(path, context));
    }
    if (step instanceof TraversalMapStep<?, ?> map) {
      return Children.expr(map.getLocalChildren().get(0), context);
    }
    return step instanceof IdStep ? Token.ID : Token.LABEL;
  }

  private static List<T> tokens(int options) {
    int[] flags = {WithOptions.ids, WithOptions.labels, WithOptions.keys, WithOptions.values};
    List<T> all = List.of(T.id, T.label, T.key, T.value);
    return IntStream.range(0, flags.length)
        .filter(i -> (options & flags[i]) != 0)
        .mapToObj(all::get)
        .toList();
  }
}
