package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.value.GremlinTest;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.IsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.PathFilterStep;

/** Filters on values, on child traversals and on the path. */
final class FilterRewrite {
  private FilterRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
    if (step instanceof HasStep<?> has && ScanRewrite.hasTakenOver(has)) {
      return List.of();
    }
    return List.of(new Filter(condition(step, context)));
  }

  private static Condition condition(Step<?, ?> step, LoweringContext context) {
    if (step instanceof HasStep<?> has) {
      StaysStock.unless(HasRewrite.accepts(has));
      return HasRewrite.condition(has);
    }
    if (step instanceof IsStep<?> is) {
      return new ValueMatches(Current.INSTANCE, new GremlinTest(is.getPredicate()));
    }
    if (step instanceof PathFilterStep<?> path) {
      StaysStock.unless(
          path.getFromLabel() == null
              && path.getToLabel() == null
              && path.getLocalChildren().isEmpty());
      return path.isSimple() ? SimplePath.INSTANCE : new Not(SimplePath.INSTANCE);
    }
    List<Condition> children = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : ((TraversalParent) step).getLocalChildren()) {
      children.add(Children.condition(child, context));
    }
    if (step instanceof OrStep) {
      return Junction.anyOf(children);
    }
    return step instanceof NotStep ? new Not(children.get(0)) : Junction.allOf(children);
  }
}
