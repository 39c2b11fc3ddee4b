package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.step.TendrilLookupStep;
import io.tendrilgraph.strategy.lower.HasLowering;
import io.tendrilgraph.strategy.lower.LoweringContext;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.lower.QueryTraits;
import io.tendrilgraph.strategy.lower.ScanLowering;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;

/**
 * Folds {@code has()} into a {@code V()} or {@code E()} that stayed stock, so that it uses indexes.
 */
final class LookupReplacer {
  private LookupReplacer() {}

  static void apply(Traversal.Admin<?, ?> traversal, QueryTraits traits) {
    for (int i = 0; i < traversal.getSteps().size(); i++) {
      if (traversal.getSteps().get(i) instanceof GraphStep<?, ?> source
          && ScanLowering.accepts(source)) {
        List<HasStep<?>> filters = filtersOf(source);
        if (!filters.isEmpty()) {
          replace(traversal, i, source, filters, traits);
        }
      }
    }
  }

  /** The filters straight after a source. TinkerPop may have put a barrier before them. */
  private static List<HasStep<?>> filtersOf(GraphStep<?, ?> source) {
    List<HasStep<?>> filters = new ArrayList<>();
    for (Step<?, ?> step = source.getNextStep(); ; step = step.getNextStep()) {
      if (step instanceof HasStep<?> filter && HasLowering.accepts(filter)) {
        filters.add(filter);
      } else if (step.getClass() != NoOpBarrierStep.class) {
        return filters;
      }
    }
  }

  private static void replace(
      Traversal.Admin<?, ?> traversal,
      int index,
      GraphStep<?, ?> source,
      List<HasStep<?>> filters,
      QueryTraits traits) {
    LoweringContext context = new LoweringContext(traversal.getSideEffects(), Operands.LITERAL);
    Scan scan = ScanLowering.scan(source, context);
    for (HasStep<?> filter : filters) {
      scan = scan.where(HasLowering.condition(filter, context));
    }
    // Ids and labels never change, so only a test of properties can see the query's own writes.
    boolean upFront = traits.mayWrite() && scan.contains(HasProperty.class);
    Plan plan = Plan.of(scan);
    if (upFront
        && source.isStartStep()
        && filters.get(filters.size() - 1).getNextStep() instanceof RangeGlobalStep<?> range
        && range.getHighRange() >= 0) {
      plan = Plan.of(scan, new Range(0, range.getHighRange()));
    }
    Step<?, ?> lookup =
        new TendrilLookupStep<>(
            traversal,
            plan,
            source.isStartStep(),
            upFront ? TendrilLookupStep.Timing.UP_FRONT : TendrilLookupStep.Timing.AS_NEEDED);
    source.getLabels().forEach(lookup::addLabel);
    filters.forEach(filter -> filter.getLabels().forEach(lookup::addLabel));
    traversal.removeStep(index);
    traversal.addStep(index, lookup);
    for (int i = index + 1, left = filters.size(); left > 0; ) {
      if (traversal.getSteps().get(i) instanceof HasStep) {
        traversal.removeStep(i);
        left--;
      } else {
        i++;
      }
    }
  }
}
