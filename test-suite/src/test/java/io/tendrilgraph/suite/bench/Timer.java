package io.tendrilgraph.suite.bench;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** Times one query on one engine, over the same starts for every engine. */
final class Timer {
  private static final long WARM_UP =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("bench.warmUpMillis", 300));
  private static final long MEASURE =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("bench.measureMillis", 400));
  private static final int PASSES = 3;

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

  /**
   * The median of each "engine.QUERY" over some passes through them all, so that a moment in which
   * the JIT or the collector is at work spoils no figure.
   */
  static Map<String, Double> micros(
      Map<String, Engine> engines, List<Query> queries, List<Start> starts) {
    Map<String, double[]> passes = new LinkedHashMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      for (Query query : queries) {
        for (Map.Entry<String, Engine> engine : engines.entrySet()) {
          passes
                  .computeIfAbsent(engine.getKey() + "." + query, unused -> new double[PASSES])[
                  pass] =
              micros(engine.getValue(), query, starts);
        }
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    passes.forEach(
        (name, times) -> medians.put(name, Arrays.stream(times).sorted().toArray()[PASSES / 2]));
    return medians;
  }

  /** The median over the starts of each start's median time, in microseconds. */
  private static double micros(Engine engine, Query query, List<Start> starts) {
    List<Start> used = startsOf(query, starts);
    List<LongArrayList> times = used.stream().map(start -> new LongArrayList()).toList();
    long end = System.nanoTime() + MEASURE / PASSES;
    for (int round = 0; round == 0 || System.nanoTime() < end; round++) {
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
