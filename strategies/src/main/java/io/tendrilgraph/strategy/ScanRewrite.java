package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;

/** {@code V()} and {@code E()}, with the {@code has()} steps that follow them. */
final class ScanRewrite {
  private ScanRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
    GraphStep<?, ?> source = (GraphStep<?, ?>) step;
    StaysStock.unless(accepts(source));
    return source.isStartStep() ? List.of(SingleRow.INSTANCE, scan(source)) : List.of(scan(source));
  }

  static boolean accepts(GraphStep<?, ?> source) {
    return source.getClass() == GraphStep.class && source.getIds() != null;
  }

  static Scan scan(GraphStep<?, ?> source) {
    List<Condition> conditions = new ArrayList<>();
    for (HasStep<?> filter : filtersOf(source)) {
      conditions.add(HasRewrite.condition(filter));
    }
    Object[] ids = source.getIds();
    return new Scan(
        source.returnsVertex() ? ElementKind.VERTEX : ElementKind.EDGE,
        ids.length == 0 ? null : Arrays.asList(ids.clone()),
        Junction.allOf(conditions));
  }

  /** The steps that the scan takes over. TinkerPop may have put a barrier before them. */
  static List<HasStep<?>> filtersOf(GraphStep<?, ?> source) {
    List<HasStep<?>> filters = new ArrayList<>();
    for (Step<?, ?> step = source.getNextStep(); isPassable(step); step = step.getNextStep()) {
      if (step instanceof HasStep<?> filter) {
        filters.add(filter);
      }
    }
    return filters;
  }

  /** Whether a scan before this step has taken it over. */
  static boolean hasTakenOver(HasStep<?> filter) {
    Step<?, ?> step = filter;
    while (isPassable(step)) {
      step = step.getPreviousStep();
    }
    return step instanceof GraphStep<?, ?> source && accepts(source);
  }

  private static boolean isPassable(Step<?, ?> step) {
    return step.getClass() == NoOpBarrierStep.class
        || (step instanceof HasStep<?> filter && HasRewrite.accepts(filter));
  }
}
