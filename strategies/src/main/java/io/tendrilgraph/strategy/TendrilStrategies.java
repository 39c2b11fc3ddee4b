package io.tendrilgraph.strategy;

import io.tendrilgraph.process.step.DirectRun;
import io.tendrilgraph.strategy.cache.PlanCache;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.reference.TendrilReferenceStrategy;
import io.tendrilgraph.strategy.upsert.TendrilUpsertStrategy;
import io.tendrilgraph.structure.RefGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.OptionsStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SackStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SideEffectStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.LambdaRestrictionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A Tendril graph's strategies: TinkerPop's, and Tendril's own. As they are applied, the {@link
 * PlanCache} is asked first, and if it plans the query then none of them runs. It is not asked once
 * the set holds a strategy whose effect could depend on more than the query's steps.
 */
public final class TendrilStrategies extends DefaultTraversalStrategies
    implements DirectRun.Strategies {
  private static final long serialVersionUID = 1L;
  private static final long UNCACHEABLE = -1;

  /**
   * The strategies whose settings change no plan, or have had their effect before the cache is
   * asked. Each has the bit of its position.
   */
  private static final List<Class<?>> CACHEABLE =
      Stream.<Class<?>>concat(
              standard().stream()
                  .<Class<?>>map(Object::getClass)
                  .filter(
                      type ->
                          type.getName().startsWith("org.apache.tinkerpop.")
                              || type.getName().startsWith("io.tendrilgraph.")),
              Stream.of(
                  OptionsStrategy.class,
                  SackStrategy.class,
                  SideEffectStrategy.class,
                  PartitionStrategy.class,
                  SubgraphStrategy.class,
                  ReadOnlyStrategy.class,
                  LambdaRestrictionStrategy.class,
                  ReferenceElementStrategy.class))
          .distinct()
          .toList();

  private static final long REFERENCES = bit(ReferenceElementStrategy.class);
  private static final long SIDE_EFFECTS = bit(SideEffectStrategy.class);
  private static final long SACK = bit(SackStrategy.class);
  private static final long NO_LAMBDAS = bit(LambdaRestrictionStrategy.class);

  /** These only add steps, which are then part of the query's shape. */
  private static final long VIEWS = bit(PartitionStrategy.class) | bit(SubgraphStrategy.class);

  /** A bit for each strategy in the set, or {@link #UNCACHEABLE}. */
  private long members = UNCACHEABLE;

  private TendrilStrategies() {}

  public static TraversalStrategies create() {
    return new TendrilStrategies().addStrategies(standard().toArray(new TraversalStrategy<?>[0]));
  }

  private static long bit(Class<?> strategy) {
    int position = CACHEABLE.indexOf(strategy);
    return position < 0 ? UNCACHEABLE : 1L << position;
  }

  private static List<TraversalStrategy<?>> standard() {
    List<TraversalStrategy<?>> all =
        new ArrayList<>(TraversalStrategies.GlobalCache.getStrategies(Graph.class).toList());
    Collections.addAll(
        all,
        TendrilUpsertStrategy.instance(),
        TendrilReferenceStrategy.instance(),
        TendrilNativeStrategy.instance());
    return all;
  }

  @Override
  public TraversalStrategies addStrategies(TraversalStrategy<?>... strategies) {
    return strategies.length == 1 && addUnsorted(strategies[0])
        ? this
        : change(() -> super.addStrategies(strategies));
  }

  /**
   * Sorting the set costs several short queries, and {@code withSack()} and its kin add a strategy
   * for each. A known decoration that asks for no place just goes after the other decorations.
   */
  private boolean addUnsorted(TraversalStrategy<?> added) {
    int position = CACHEABLE.indexOf(added.getClass());
    if (members == UNCACHEABLE
        || position < 0
        || !(added instanceof TraversalStrategy.DecorationStrategy)
        || !added.applyPrior().isEmpty()
        || !added.applyPost().isEmpty()) {
      return false;
    }
    Set<TraversalStrategy<?>> all = new LinkedHashSet<>(2 * traversalStrategies.size());
    boolean placed = false;
    for (TraversalStrategy<?> strategy : traversalStrategies) {
      if (!placed && !(strategy instanceof TraversalStrategy.DecorationStrategy)) {
        placed = all.add(added);
      }
      if (strategy.getClass() != added.getClass()) {
        all.add(strategy);
      }
    }
    traversalStrategies = all;
    members |= 1L << position;
    return true;
  }

  @Override
  @SuppressWarnings({"rawtypes", "unchecked"}) // The signature is TinkerPop's.
  public TraversalStrategies removeStrategies(Class<? extends TraversalStrategy>... classes) {
    return change(() -> super.removeStrategies(classes));
  }

  /** Copies share their set until one changes, since TinkerPop makes a copy for every traversal. */
  private TraversalStrategies change(Runnable change) {
    traversalStrategies = new LinkedHashSet<>(traversalStrategies);
    change.run();
    members = traversalStrategies.contains(TendrilNativeStrategy.instance()) ? 0 : UNCACHEABLE;
    for (TraversalStrategy<?> strategy : traversalStrategies) {
      members |= bit(strategy.getClass());
    }
    return this;
  }

  @Override
  public TendrilStrategies clone() {
    TendrilStrategies copy = new TendrilStrategies();
    copy.traversalStrategies = traversalStrategies;
    copy.members = members;
    return copy;
  }

  /**
   * TinkerPop applies each strategy as it gets it, so the iterator can end once the query is
   * planned.
   */
  @Override
  public Iterator<TraversalStrategy<?>> iterator() {
    return new TendrilPlanCacheStrategy(this);
  }

  @Override
  public boolean leaveNativeStepAlone() {
    return members != UNCACHEABLE && (members & (REFERENCES | SACK | SIDE_EFFECTS | VIEWS)) == 0;
  }

  /** Returns whether the query needs no more strategies. */
  private boolean plan(Traversal.Admin<?, ?> root) {
    if (members == UNCACHEABLE || !(root.getGraph().orElse(null) instanceof RefGraph)) {
      return false;
    }
    if (PlanCache.soleStep(root) != null) {
      // A query of another language.
      return leaveNativeStepAlone();
    }
    decorate(root);
    if ((members & NO_LAMBDAS) != 0) {
      // It reads the text of a step's function, which is no part of a shape.
      LambdaRestrictionStrategy.instance().apply(root);
    }
    boolean planned = PlanCache.plan(root, members, this::applyRest);
    if (!planned && (members & VIEWS) != 0) {
      applyRest(root, Operands.LITERAL);
      planned = true;
    }
    if (planned && (members & REFERENCES) != 0) {
      // It only adds a last step, which would keep the plan out of the cache.
      ReferenceElementStrategy.instance().apply(root);
    }
    return planned;
  }

  /** Applies the strategies whose settings must be in the query before its shape is read. */
  private void decorate(Traversal.Admin<?, ?> root) {
    if ((members & (SACK | SIDE_EFFECTS | VIEWS)) == 0) {
      return;
    }
    for (TraversalStrategy<?> strategy : traversalStrategies) {
      // These two only hand their settings to the query, so it does no harm that they come again.
      if (strategy instanceof SackStrategy
          || strategy instanceof SideEffectStrategy
          || isAppliedFirst(strategy)) {
        TraversalHelper.applyTraversalRecursively(strategy::apply, root);
      }
    }
  }

  /** With a view, all the decorations go first, so as to keep their order. */
  private boolean isAppliedFirst(TraversalStrategy<?> strategy) {
    return (members & VIEWS) != 0 && strategy instanceof TraversalStrategy.DecorationStrategy;
  }

  private void applyRest(Traversal.Admin<?, ?> root, Operands operands) {
    for (TraversalStrategy<?> strategy : traversalStrategies) {
      if (strategy instanceof TendrilNativeStrategy) {
        TendrilNativeStrategy.apply(root, operands);
      } else if (!(strategy instanceof ReferenceElementStrategy) && !isAppliedFirst(strategy)) {
        TraversalHelper.applyTraversalRecursively(strategy::apply, root);
      }
    }
  }

  /**
   * Gives itself, as a strategy that asks the cache, and then the others unless the query is
   * planned. Only {@code explain()} applies it as part of another set, and gets one more at the
   * end.
   */
  private static final class TendrilPlanCacheStrategy
      extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
      implements TraversalStrategy.DecorationStrategy, Iterator<TraversalStrategy<?>> {
    private static final long serialVersionUID = 1L;

    private final TendrilStrategies strategies;
    private transient @Nullable Iterator<TraversalStrategy<?>> rest;
    private boolean planned;
    private boolean explaining;
    private boolean explained;

    TendrilPlanCacheStrategy(TendrilStrategies strategies) {
      this.strategies = strategies;
    }

    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {
      if (traversal.isRoot() && traversal.getStrategies() == strategies) {
        planned = strategies.plan(traversal);
      } else if (traversal.isRoot()) {
        explaining = true;
      }
    }

    @Override
    public boolean hasNext() {
      return rest == null || (explaining && !explained) || (!planned && rest.hasNext());
    }

    @Override
    public TraversalStrategy<?> next() {
      if (rest == null) {
        rest = strategies.traversalStrategies.iterator();
        return this;
      }
      if (explaining && !rest.hasNext()) {
        explained = true;
        return TendrilExplainStrategy.INSTANCE;
      }
      return rest.next();
    }
  }
}
