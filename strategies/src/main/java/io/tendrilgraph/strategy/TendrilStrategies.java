package io.tendrilgraph.strategy;

import io.tendrilgraph.strategy.upsert.TendrilUpsertStrategy;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalStrategies;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A Tendril graph's strategies: TinkerPop's and {@link TendrilNativeStrategy}. As they are applied,
 * a {@link TendrilSurveyStrategy} goes first, and the stock strategies that it rules out are passed
 * over. That stops once the set holds a strategy that the survey does not know, or lacks the native
 * one.
 */
public final class TendrilStrategies extends DefaultTraversalStrategies {
  private static final long serialVersionUID = 1L;

  private TraversalStrategy<?>[] inOrder = {};

  /** For each strategy, the signs that it has work; null if none may be passed over. */
  private int @Nullable [] signs;

  /** A bit for each of the known strategies that is in the set. */
  private long members;

  private boolean cachesPlans = true;

  private TendrilStrategies() {}

  public static TraversalStrategies create() {
    List<TraversalStrategy<?>> stock =
        TraversalStrategies.GlobalCache.getStrategies(Graph.class).toList();
    return new TendrilStrategies()
        .addStrategies(stock.toArray(new TraversalStrategy<?>[0]))
        .addStrategies(
            new TendrilSurveyStrategy(null),
            TendrilUpsertStrategy.instance(),
            TendrilNativeStrategy.instance());
  }

  @Override
  public TraversalStrategies addStrategies(TraversalStrategy<?>... strategies) {
    return change(() -> super.addStrategies(strategies));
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
    inOrder = traversalStrategies.toArray(new TraversalStrategy<?>[0]);
    int[] all = Arrays.stream(inOrder).mapToInt(TendrilSurveyStrategy::signsFor).toArray();
    boolean surveys =
        traversalStrategies.contains(TendrilNativeStrategy.instance())
            && Arrays.stream(all).noneMatch(each -> each == 0);
    signs = surveys ? all : null;
    members = Arrays.stream(inOrder).mapToLong(TendrilSurveyStrategy::bitFor).sum();
    return this;
  }

  @Override
  public TendrilStrategies clone() {
    TendrilStrategies copy = new TendrilStrategies();
    copy.traversalStrategies = traversalStrategies;
    copy.inOrder = inOrder;
    copy.signs = signs;
    copy.members = members;
    copy.cachesPlans = cachesPlans;
    return copy;
  }

  long members() {
    return members;
  }

  boolean cachesPlans() {
    return cachesPlans;
  }

  TendrilStrategies withoutCache() {
    TendrilStrategies copy = clone();
    copy.cachesPlans = false;
    return copy;
  }

  /** Only a caller that applies each strategy as it gets it is spared any of the later ones. */
  @Override
  public Iterator<TraversalStrategy<?>> iterator() {
    return signs == null
        ? toList().iterator()
        : new Surveyed(new TendrilSurveyStrategy(this), inOrder, signs);
  }

  private static final class Surveyed implements Iterator<TraversalStrategy<?>> {
    private final TendrilSurveyStrategy survey;
    private final TraversalStrategy<?>[] strategies;
    private final int[] signs;
    private int next;

    Surveyed(TendrilSurveyStrategy survey, TraversalStrategy<?>[] strategies, int[] signs) {
      this.survey = survey;
      this.strategies = strategies;
      this.signs = signs;
    }

    @Override
    public boolean hasNext() {
      while (next < strategies.length && !survey.shows(signs[next])) {
        next++;
      }
      return next < strategies.length;
    }

    @Override
    public TraversalStrategy<?> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      TraversalStrategy<?> strategy = strategies[next++];
      return strategy instanceof TendrilSurveyStrategy ? survey : strategy;
    }
  }
}
