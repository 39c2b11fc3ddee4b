package io.tendrilgraph.strategy.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the steps that each {@linkplain QueryShape shape of query} becomes. On a short query,
 * applying the strategies and the optimiser costs more than running it. Indexes are chosen as a
 * plan runs, so a plan never goes out of date, and all graphs share the cache.
 */
public final class PlanCache {
  private static final int MAX_SHAPES = 2000;

  /** A long query counts as one more shape for each so many items of its outline. */
  private static final int OUTLINE_PER_SHAPE = 100;

  /** Each try at learning a plan finds one more predicate that a strategy looks at. */
  private static final int MAX_TRIES = 16;

  /** Applies a set of strategies to a query, and lowers it with some operands. */
  public interface Planner {
    void plan(Traversal.Admin<?, ?> root, Operands operands);
  }

  /**
   * A shape's steps, or else the positions of the arguments on which they depend. They are then
   * found under the shape {@linkplain QueryShape#withLiterals with those arguments}.
   */
  private record Entry(@Nullable CachedSteps steps, BitSet literals) {}

  private enum Sighting {
    /** A query that comes only once is not worth the work of caching it. */
    ONCE,
    UNCACHEABLE
  }

  private static final Cache<QueryShape, Entry> PLANS =
      Caffeine.newBuilder()
          .maximumWeight(MAX_SHAPES)
          .<QueryShape, Entry>weigher(
              (shape, entry) -> 1 + shape.outline().size() / OUTLINE_PER_SHAPE)
          .executor(Runnable::run)
          .build();

  /** By the shape's hash, since a shape that has not been copied holds objects of the caller's. */
  private static final Cache<Integer, Sighting> SIGHTINGS =
      Caffeine.newBuilder().maximumSize(MAX_SHAPES).executor(Runnable::run).build();

  private static final LongAdder REUSES = new LongAdder();

  private PlanCache() {}

  /** How many queries have been given a cached plan. */
  public static long reuses() {
    return REUSES.sum();
  }

  /**
   * Gives a query its cached plan, or plans it and caches that.
   *
   * @param strategies a number that is equal for equal sets of strategies
   * @return whether the query is now planned, so that no strategy is left to apply
   */
  public static boolean plan(Traversal.Admin<?, ?> root, long strategies, Planner planner) {
    ShapeReader reader = new ShapeReader();
    QueryShape shape = reader.read(root, strategies);
    if (shape == null) {
      return false;
    }
    Entry entry = PLANS.getIfPresent(shape);
    BitSet literals = null;
    if (entry != null && entry.steps == null) {
      literals = entry.literals;
      shape = shape.withLiterals(literals, reader.arguments());
      entry = PLANS.getIfPresent(shape);
    }
    if (entry != null) {
      Objects.requireNonNull(entry.steps).replace(root, reader);
      REUSES.increment();
      return true;
    }
    return SIGHTINGS.asMap().putIfAbsent(shape.hashCode(), Sighting.ONCE) == Sighting.ONCE
        && learn(root, reader, shape, literals, planner);
  }

  /**
   * Plans the query with parameters, and then the query itself. {@code known} is null for a shape's
   * first plan.
   */
  private static boolean learn(
      Traversal.Admin<?, ?> root,
      ShapeReader reader,
      QueryShape shape,
      @Nullable BitSet known,
      Planner planner) {
    int hash = shape.hashCode();
    BitSet literals = known == null ? new BitSet() : (BitSet) known.clone();
    Traversal.Admin<?, ?> generic = planWithParameters(root, reader, literals, planner);
    if (generic == null || (known != null && !known.equals(literals))) {
      SIGHTINGS.put(hash, Sighting.UNCACHEABLE);
      return false;
    }
    planner.plan(root, Operands.LITERAL);
    try {
      if (known == null && !literals.isEmpty()) {
        PLANS.put(shape.immutableCopy(), new Entry(null, literals));
      }
      QueryShape key = shape.withLiterals(literals, reader.arguments()).immutableCopy();
      PLANS.put(key, new Entry(CachedSteps.of(generic, root, reader, shape), literals));
    } catch (StaysStock mutableOrDifferent) {
      SIGHTINGS.put(hash, Sighting.UNCACHEABLE);
    }
    return true;
  }

  /**
   * Plans a copy of the query, and adds to {@code literals} the predicates that could not be
   * parameters.
   */
  private static Traversal.@Nullable Admin<?, ?> planWithParameters(
      Traversal.Admin<?, ?> root, ShapeReader reader, BitSet literals, Planner planner) {
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      BitSet inspected = new BitSet();
      Traversal.Admin<?, ?> copy = null;
      try {
        copy = ParameterizedCopy.of(root, reader, literals, inspected);
        planner.plan(copy, reader.sameValues());
        // A parameter that was put inside another predicate is looked at here.
        for (Step<?, ?> step : copy.getSteps()) {
          if (step instanceof TendrilNativeStep<?, ?> own) {
            ImmutableCopy.of(Plan.class, own.logicalPlan());
          }
        }
      } catch (TraversalInterruptedException timeOut) {
        throw timeOut;
      } catch (RuntimeException raisedAgainIfTheQueryIsAtFault) {
        copy = null;
      }
      if (inspected.isEmpty()) {
        return copy;
      }
      literals.or(inspected);
    }
    return null;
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
