package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ElementMap;
import io.tendrilgraph.process.plan.expr.PropertyMap;
import io.tendrilgraph.process.plan.expr.PropertyPart;
import io.tendrilgraph.process.plan.expr.ReplaceValues;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.stage.Properties;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Values;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.ConnectiveStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyKeyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyValueStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.WithOptions;
import org.apache.tinkerpop.gremlin.structure.PropertyType;
import org.apache.tinkerpop.gremlin.structure.T;

/** The steps that read an element's properties, or a part of a property. */
final class PropertyLowering {
  private PropertyLowering() {}

  static void register(LoweringTable table) {
    table.stage(PropertiesStep.class, PropertyLowering::properties);
    table.project(PropertyMapStep.class, PropertyLowering::propertyMap);
    table.project(
        ElementMapStep.class,
        (step, context) -> new ElementMap(Lowerings.keys(step.getPropertyKeys())));
    table.project(PropertyKeyStep.class, (step, context) -> PropertyPart.KEY);
    table.project(PropertyValueStep.class, (step, context) -> PropertyPart.VALUE);
    table.project(ElementStep.class, (step, context) -> PropertyPart.ELEMENT);
  }

  private static Stage properties(PropertiesStep<?> step, LoweringContext context) {
    List<String> keys = Lowerings.keys(step.getPropertyKeys());
    return step.getReturnType() == PropertyType.VALUE || isOnlyCounted(step)
        ? new Values(keys)
        : new Properties(keys);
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

  private static Expr propertyMap(PropertyMapStep<?, ?> step, LoweringContext context) {
    List<String> keys = Lowerings.keys(step.getPropertyKeys());
    boolean ofValues = step.getReturnType() == PropertyType.VALUE;
    List<T> tokens = ofValues ? tokens(step.getIncludedTokens()) : List.of();
    // A strategy that hides some properties puts a child in the place of the keys.
    Traversal.Admin<?, ?> visible = step.getPropertyTraversal();
    Expr map;
    if (visible == null && ofValues) {
      map = new ValueMap(keys, tokens);
    } else {
      Plan properties =
          visible == null
              ? Plan.of(new Properties(keys))
              : Lowerings.plan(visible, context.forLookup());
      map = new PropertyMap(Subqueries.all(properties), tokens, ofValues);
    }
    Traversal.Admin<?, ?> by = step.getValueTraversal();
    return by == null ? map : new ReplaceValues(map, Children.exprForPart(by, context));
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
