package io.tendrilgraph.strategy.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanTemplate;
import io.tendrilgraph.process.step.PreparedPlan;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the plan of each {@linkplain QueryShape shape of query} that becomes one native step.
 * On a short query, applying the strategies and the optimiser costs more than running it. Indexes
 * are chosen as a plan runs, so a plan never goes out of date, and all graphs share the cache.
 */
public final class PlanCache {
  private static final int MAX_SHAPES = 1000;

  private record Entry(PreparedPlan plan, Set<TraverserRequirement> requirements) {}

  private enum Sighting {
    /** A query that comes only once is not worth the work of caching it. */
    ONCE,
    UNCACHEABLE
  }

  private static final Cache<QueryShape, Entry> PLANS = newCache();

  /** By the shape's hash, since a shape that has not been copied holds objects of the caller's. */
  private static final Cache<Integer, Sighting> SIGHTINGS = newCache();

  private static final LongAdder REUSES = new LongAdder();

  private PlanCache() {}

  private static <K, V> Cache<K, V> newCache() {
    return Caffeine.newBuilder().maximumSize(MAX_SHAPES).executor(Runnable::run).build();
  }

  /** How many queries have been given a cached plan. */
  public static long reuses() {
    return REUSES.sum();
  }

  /**
   * Gives a query its cached plan, or plans it and caches that.
   *
   * @param strategies a number that is equal for equal sets of strategies
   * @param planner applies those strategies, and lowers with some operands
   * @return whether the query is now planned, so that no strategy is left to apply
   */
  public static boolean plan(
      Traversal.Admin<?, ?> root,
      long strategies,
      BiConsumer<Traversal.Admin<?, ?>, Operands> planner) {
    ShapeReader reader = new ShapeReader();
    QueryShape shape = reader.read(root, strategies);
    if (shape == null) {
      return false;
    }
    Entry entry = PLANS.getIfPresent(shape);
    if (entry != null) {
      for (int last = root.getSteps().size() - 1; last >= 0; last--) {
        root.removeStep(last);
      }
      root.addStep(
          0, new TendrilNativeStep<>(root, entry.plan(), reader.arguments(), entry.requirements()));
      REUSES.increment();
      return true;
    }
    int hash = shape.hashCode();
    if (SIGHTINGS.asMap().putIfAbsent(hash, Sighting.ONCE) != Sighting.ONCE) {
      return false;
    }
    QueryShape key;
    Traversal.Admin<?, ?> generic;
    try {
      key = shape.immutableCopy();
      generic = reader.copyWithParameters(root);
    } catch (StaysStock mutable) {
      SIGHTINGS.put(hash, Sighting.UNCACHEABLE);
      return false;
    }
    planner.accept(root, Operands.LITERAL);
    entry = learn(generic, root, reader, planner);
    if (entry == null) {
      SIGHTINGS.put(hash, Sighting.UNCACHEABLE);
    } else {
      PLANS.put(key, entry);
    }
    return true;
  }

  /**
   * Plans the query with parameters, and keeps that only if binding it gives the real query's plan.
   */
  private static @Nullable Entry learn(
      Traversal.Admin<?, ?> generic,
      Traversal.Admin<?, ?> planned,
      ShapeReader reader,
      BiConsumer<Traversal.Admin<?, ?>, Operands> planner) {
    TendrilNativeStep<?, ?> real = soleStep(planned);
    if (real == null) {
      return null;
    }
    try {
      planner.accept(generic, reader.sameValues());
      TendrilNativeStep<?, ?> step = soleStep(generic);
      Plan plan = step == null ? null : ImmutableCopy.of(Plan.class, step.logicalPlan());
      return plan != null
              && new PlanTemplate(plan).bind(reader.arguments()).equals(real.logicalPlan())
          ? new Entry(new PreparedPlan(plan), real.getRequirements())
          : null;
    } catch (StaysStock dependsOnOperands) {
      return null;
    }
  }

  /** The native step that is all of a traversal, or null. */
  public static @Nullable TendrilNativeStep<?, ?> soleStep(Traversal.Admin<?, ?> traversal) {
    return traversal.getSteps().size() == 1
            && traversal.getStartStep() instanceof TendrilNativeStep<?, ?> step
            && step.getLabels().isEmpty()
        ? step
        : null;
  }
}
