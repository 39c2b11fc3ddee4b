package io.tendrilgraph.suite.bench;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** Times one query on one engine, over the same starts for every engine. */
final class Timer {
  private static final long WARM_UP =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("bench.warmUpMillis", 300));
  private static final long MEASURE =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("bench.measureMillis", 400));
  private static final int FEWEST_ROUNDS = 3;

  /** Written to, so that no result can be optimised away. */
  static volatile Object sink;

  private Timer() {}

  /** A digest of the answers from every start. */
  static String answers(Engine engine, Query query, List<Start> starts) {
    return Integer.toHexString(
        startsOf(query, starts).stream()
            .map(start -> query.digest(engine.run(query, start)))
            .toList()
            .hashCode());
  }

  static void warmUp(Engine engine, Query query, List<Start> starts) {
    List<Start> used = startsOf(query, starts);
    long end = System.nanoTime() + WARM_UP;
    for (int i = 0; System.nanoTime() < end; i++) {
      sink = engine.run(query, used.get(i % used.size()));
    }
  }

  /** The median over the starts of each start's median time, in microseconds. */
  static double micros(Engine engine, Query query, List<Start> starts) {
    List<Start> used = startsOf(query, starts);
    List<LongArrayList> times = used.stream().map(start -> new LongArrayList()).toList();
    long end = System.nanoTime() + MEASURE;
    for (int round = 0; round < FEWEST_ROUNDS || System.nanoTime() < end; round++) {
      for (int i = 0; i < used.size(); i++) {
        long began = System.nanoTime();
        sink = engine.run(query, used.get(i));
        times.get(i).add(System.nanoTime() - began);
      }
    }
    return median(times.stream().mapToLong(each -> median(each.longStream()))) / 1000.0;
  }

  private static long median(LongStream values) {
    long[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static List<Start> startsOf(Query query, List<Start> starts) {
    return query.scans() ? starts.subList(0, 1) : starts;
  }
}
