package io.tendrilgraph.strategy;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.structure.RefGraph;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the plan of each {@linkplain QueryShape shape of query} that becomes one native step.
 * On a short query, applying the strategies costs more than running it. A plan says nothing of the
 * data or the indexes, so it never goes out of date, and all graphs share the cache.
 */
public final class PlanCache {
  private static final int MOST_SHAPES = 1000;

  private sealed interface Entry {}

  private enum Without implements Entry {
    /** A query that comes only once is not worth a template. */
    SEEN_ONCE,
    NO_TEMPLATE
  }

  private record Kept(PlanTemplate template, Set<TraverserRequirement> requirements)
      implements Entry {}

  private static final Cache<QueryShape.Key, Entry> ENTRIES =
      Caffeine.newBuilder().maximumSize(MOST_SHAPES).executor(Runnable::run).build();
  private static final LongAdder REUSES = new LongAdder();

  private PlanCache() {}

  /** How many queries have been given a remembered plan. */
  public static long reuses() {
    return REUSES.sum();
  }

  /** Returns whether it has planned the query, so that no strategy is left to apply. */
  static boolean rewrite(Traversal.Admin<?, ?> root, TendrilStrategies strategies) {
    QueryShape shape =
        root.getGraph().orElse(null) instanceof RefGraph ? QueryShape.of(root) : null;
    if (shape == null) {
      return false;
    }
    QueryShape.Key key = shape.key(strategies.members());
    Entry entry = ENTRIES.getIfPresent(key);
    if (entry == null) {
      ENTRIES.put(key, Without.SEEN_ONCE);
    } else if (entry == Without.SEEN_ONCE) {
      ENTRIES.put(key, planAndLearn(root, shape, strategies));
      return true;
    }
    if (!(entry instanceof Kept kept)) {
      return false;
    }
    Plan plan = kept.template().with(shape.operands());
    for (int last = root.getSteps().size() - 1; last >= 0; last--) {
      root.removeStep(last);
    }
    root.addStep(0, new TendrilNativeStep<>(root, plan, kept.requirements()));
    REUSES.increment();
    return true;
  }

  /** Applies the strategies, and keeps a template only if it gives the very plan that they give. */
  private static Entry planAndLearn(
      Traversal.Admin<?, ?> root, QueryShape shape, TendrilStrategies strategies) {
    Traversal.Admin<?, ?> withBlanks = shape.copyWithBlanks(root);
    TendrilNativeStep<?, ?> real = soleStep(root, strategies);
    try {
      TendrilNativeStep<?, ?> blank = real == null ? null : soleStep(withBlanks, strategies);
      if (real == null || blank == null) {
        return Without.NO_TEMPLATE;
      }
      PlanTemplate template = new PlanTemplate(blank.plan());
      return template.with(shape.operands()).equals(real.plan())
          ? new Kept(template, real.getRequirements())
          : Without.NO_TEMPLATE;
    } catch (ReflectiveOperationException | RuntimeException unfit) {
      return Without.NO_TEMPLATE;
    }
  }

  /** Applies the strategies, and gives the native step if nothing else is left. */
  private static @Nullable TendrilNativeStep<?, ?> soleStep(
      Traversal.Admin<?, ?> query, TendrilStrategies strategies) {
    query.setStrategies(strategies.withoutCache());
    try {
      for (TraversalStrategy<?> strategy : query.getStrategies()) {
        TraversalHelper.applyTraversalRecursively(strategy::apply, query);
      }
    } finally {
      query.setStrategies(strategies);
    }
    return query.getSteps().size() == 1
            && query.getStartStep() instanceof TendrilNativeStep<?, ?> step
            && step.getLabels().isEmpty()
        ? step
        : null;
  }
}
