package io.tendrilgraph.store.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the best of the hits offered. Of two that tie, the older element is the better. */
final class BestHits {
  private static final Comparator<Hit> BY_MEASURE = Comparator.comparingDouble(Hit::measure);

  private final int wanted;
  private final Comparator<Hit> order;
  private final PriorityQueue<Hit> worstFirst;

  private BestHits(int wanted, Comparator<Hit> byMeasure) {
    this.wanted = wanted;
    this.order = byMeasure.thenComparingLong(Hit::ref);
    this.worstFirst = new PriorityQueue<>(order.reversed());
  }

  static BestHits nearest(int wanted) {
    return new BestHits(wanted, BY_MEASURE);
  }

  static BestHits highest(int wanted) {
    return new BestHits(wanted, BY_MEASURE.reversed());
  }

  void offer(long ref, double measure) {
    Hit hit = new Hit(ref, measure);
    if (worstFirst.size() < wanted) {
      worstFirst.add(hit);
    } else if (order.compare(hit, worstFirst.element()) < 0) {
      worstFirst.remove();
      worstFirst.add(hit);
    }
  }

  /** The hit to beat, or null while there is room. */
  @Nullable Hit worst() {
    return worstFirst.size() < wanted ? null : worstFirst.element();
  }

  List<Hit> bestFirst() {
    return worstFirst.stream().sorted(order).toList();
  }
}
