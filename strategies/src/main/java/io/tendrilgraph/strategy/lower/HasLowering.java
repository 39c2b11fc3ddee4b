package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.HasPropertyPart;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.ValueTest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.T;
import org.jspecify.annotations.Nullable;

/** The condition of a {@code has()} step on ids, labels and properties. */
public final class HasLowering {
  private HasLowering() {}

  /** Whether a step tests only what a scan of vertices or edges can. */
  public static boolean accepts(HasStep<?> step) {
    return step.getClass() == HasStep.class
        && step.getHasContainers().stream().allMatch(HasLowering::accepts);
  }

  private static boolean accepts(HasContainer container) {
    String key = container.getKey();
    return container.getClass() == HasContainer.class
        && key != null
        && container.getPredicate() != null
        && !key.equals(T.key.getAccessor())
        && !key.equals(T.value.getAccessor());
  }

  public static Condition condition(HasStep<?> step, LoweringContext context) {
    List<HasContainer> containers = step.getHasContainers();
    List<Condition> conditions = new ArrayList<>(containers.size());
    for (int i = 0; i < containers.size(); i++) {
      HasContainer container = containers.get(i);
      StaysStock.unless(
          container.getClass() == HasContainer.class && container.getPredicate() != null);
      String key = Lowerings.name(container.getKey());
      if (key.equals(T.id.getAccessor())) {
        conditions.add(new HasId(test(step, container, context), isText(container.getPredicate())));
      } else if (key.equals(T.label.getAccessor())) {
        conditions.add(new HasLabel(new GremlinTest(container.getPredicate())));
      } else if (key.equals(T.key.getAccessor())) {
        conditions.add(
            new HasPropertyPart(/* ofKey= */ true, new GremlinTest(container.getPredicate())));
      } else if (key.equals(T.value.getAccessor())) {
        conditions.add(new HasPropertyPart(/* ofKey= */ false, test(step, container, context)));
      } else {
        conditions.add(new HasProperty(key, test(step, container, context)));
      }
    }
    return Junction.allOf(conditions);
  }

  /**
   * The key, if a filter's child only reads one key, as those of {@code has(key)} and its like do.
   */
  static @Nullable String soleKey(Traversal.Admin<?, ?> child) {
    return child.getSteps().size() == 1
            && child.getStartStep() instanceof PropertiesStep<?> read
            && read.getPropertyKeys().length == 1
        ? read.getPropertyKeys()[0]
        : null;
  }

  private static ValueTest test(HasStep<?> step, HasContainer container, LoweringContext context) {
    return context.operands().test(step, container, container.getPredicate());
  }

  /** Whether ids are compared as strings. */
  static boolean isText(P<?> predicate) {
    if (predicate instanceof ParameterPredicate blank) {
      return blank.isText();
    }
    Object operand = predicate.getValue();
    return (operand instanceof Collection<?> ids && !ids.isEmpty())
        ? ids.stream().allMatch(id -> id == null || id instanceof String)
        : operand instanceof String;
  }
}
