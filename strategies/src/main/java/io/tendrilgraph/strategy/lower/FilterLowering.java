package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.PathIsSimple;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.expr.SubPath;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.ClassTest;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AndStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ClassFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.IsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.PathFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;

/** Filters on values, on child traversals and on the path. */
final class FilterLowering {
  private static final VarHandle CLASS =
      StockFields.find(ClassFilterStep.class, "classFilter", Class.class);
  private static final VarHandle ALLOWS =
      StockFields.find(ClassFilterStep.class, "allowClasses", boolean.class);

  private FilterLowering() {}

  static void register(LoweringTable table) {
    table.filter(HasStep.class, HasLowering::condition);
    table.filter(
        IsStep.class,
        (step, context) ->
            new ValueMatches(
                Current.INSTANCE, context.operands().test(step, step, step.getPredicate())));
    table.filter(PathFilterStep.class, FilterLowering::pathFilter);
    table.filter(ClassFilterStep.class, FilterLowering::classFilter);
    table.filter(TraversalFilterStep.class, (step, context) -> children(step, context).get(0));
    table.filter(NotStep.class, (step, context) -> new Not(children(step, context).get(0)));
    table.filter(AndStep.class, (step, context) -> Junction.allOf(children(step, context)));
    table.filter(OrStep.class, (step, context) -> Junction.anyOf(children(step, context)));
  }

  private static Condition pathFilter(PathFilterStep<?> step, LoweringContext context) {
    if (step.getFromLabel() != null
        || step.getToLabel() != null
        || !step.getLocalChildren().isEmpty()) {
      Expr path = new PathOf(Children.ringForParts(step, context));
      return new PathIsSimple(
          SubPath.of(step.getFromLabel(), step.getToLabel(), path), step.isSimple());
    }
    return step.isSimple() ? SimplePath.INSTANCE : new Not(SimplePath.INSTANCE);
  }

  /** {@code SubgraphStrategy} tells a vertex's properties from others with it. */
  private static Condition classFilter(ClassFilterStep<?, ?> step, LoweringContext context) {
    Condition isInstance =
        new ValueMatches(Current.INSTANCE, new ClassTest((Class<?>) CLASS.get(step)));
    return (boolean) ALLOWS.get(step) ? isInstance : new Not(isInstance);
  }

  private static List<Condition> children(TraversalParent step, LoweringContext context) {
    List<Condition> conditions = new ArrayList<>();
    for (Traversal.Admin<?, ?> child : step.getLocalChildren()) {
      conditions.add(Children.condition(child, context));
    }

    return conditions;
  }
}
