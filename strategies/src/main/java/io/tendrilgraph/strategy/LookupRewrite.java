package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.step.TendrilLookupStep;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;

/**
 * Folds {@code has()} into a {@code V()} or {@code E()} that stayed stock, so that it uses indexes.
 */
final class LookupRewrite {
  private LookupRewrite() {}

  static void apply(Traversal.Admin<?, ?> traversal, QueryTraits traits) {
    for (int i = 0; i < traversal.getSteps().size(); i++) {
      if (traversal.getSteps().get(i) instanceof GraphStep<?, ?> source
          && ScanRewrite.accepts(source)) {
        List<HasStep<?>> filters = ScanRewrite.filtersOf(source);
        if (!filters.isEmpty()) {
          replace(traversal, i, source, filters, traits);
        }
      }
    }
  }

  private static void replace(
      Traversal.Admin<?, ?> traversal,
      int index,
      GraphStep<?, ?> source,
      List<HasStep<?>> filters,
      QueryTraits traits) {
    Scan scan = ScanRewrite.scan(source);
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
