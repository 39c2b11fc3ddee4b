package io.tendrilgraph.store.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps the best of the allowed hits. Of two that tie, the older element is the better. */
final class TopHits {
  private static final Comparator<Hit> BY_MEASURE = Comparator.comparingDouble(Hit::measure);

  private final int wanted;
  private final LongPredicate allowed;
  private final Comparator<Hit> order;
  private final PriorityQueue<Hit> worstFirst;

  private TopHits(int wanted, LongPredicate allowed, Comparator<Hit> byMeasure) {
    this.allowed = allowed;
    this.wanted = wanted;
    this.order = byMeasure.thenComparingLong(Hit::ref);
    this.worstFirst = new PriorityQueue<>(order.reversed());
  }

  static TopHits nearest(int wanted, LongPredicate allowed) {
    return new TopHits(wanted, allowed, BY_MEASURE);
  }

  static TopHits highest(int wanted, LongPredicate allowed) {
    return new TopHits(wanted, allowed, BY_MEASURE.reversed());
  }

  void offer(long ref, double measure) {
    Hit hit = new Hit(ref, measure);
    Hit worst = worst();
    if ((worst == null || order.compare(hit, worst) < 0) && allowed.test(ref)) {
      if (worst != null) {
        worstFirst.remove();
      }
      worstFirst.add(hit);
    }
  }

  /** The worst hit kept, or null while there are fewer than k. */
  @Nullable Hit worst() {
    return worstFirst.size() < wanted ? null : worstFirst.element();
  }

  List<Hit> bestFirst() {
    return worstFirst.stream().sorted(order).toList();
  }
}
