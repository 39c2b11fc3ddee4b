package io.tendrilgraph.suite.bench.workload;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** One query on several engines: whether they agree, and how long each takes. */
final class Trial {
  static final int WRITES_PER_COMMIT = 100;
  static final int BATCHES_PER_COMMIT = 5;
  private static final int CHECKED_WRITES = 4;
  private static final int SHOWN_CHARACTERS = 300;

  /** Written to, so that no result can be optimised away. */
  static volatile Object sink;

  /** What a time includes. */
  enum Span {
    /** A read and the end of its transaction, or a write without its commit. */
    QUERY,
    /** A write and its share of the commit of many. */
    SHARED_COMMIT,
    /** A write and a commit of its own. */
    OWN_COMMIT
  }

  private record Series(String engine, Span span) {}

  private final CompiledQuery compiled;
  private final Workload workload;
  private final List<Database> databases;
  private final List<Map<String, Object>> readArguments;

  /** For each set of arguments, the microseconds of each turn. Writes count as one set. */
  private final Map<Series, List<DoubleList>> turns = new HashMap<>();

  private int writes;
  private boolean answered;

  Trial(CompiledQuery compiled, Workload workload, List<Database> databases) {
    this.compiled = compiled;
    this.workload = workload;
    this.databases = databases;
    readArguments = arguments(0, compiled.variables().isEmpty() ? 1 : workload.argumentSets());
  }

  CompiledQuery compiled() {
    return compiled;
  }

  Query query() {
    return compiled.query();
  }

  /** Whether {@link #disagreement} has seen any result. A query without one measures little. */
  boolean answered() {
    return answered;
  }

  /** Runs the query on each engine, and describes the first failure or difference. */
  Optional<String> disagreement() {
    for (Map<String, Object> arguments :
        query().writes() ? nextWrites(CHECKED_WRITES) : readArguments) {
      List<List<?>> answers = new ArrayList<>();
      for (Database database : databases) {
        try {
          answers.add(database.run(compiled, arguments));
          database.commit();
        } catch (RuntimeException e) {
          database.rollback();
          return Optional.of(describe(arguments, database.name() + " throws " + e));
        }
      }
      answered |= !answers.get(0).isEmpty();
      for (int peer = 1; peer < databases.size(); peer++) {
        Optional<String> difference =
            difference(answers.get(0), answers.get(peer), databases.get(peer));
        if (difference.isPresent()) {
          return difference.map(text -> describe(arguments, text));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> difference(List<?> own, List<?> other, Database peer) {
    if (query().writes() && peer.name().equals(Database.NEO4J)) {
      return Optional.empty(); // Cypher's writes return nothing.
    }
    AnswerForm form = AnswerForm.of(query(), peer.name());
    String first = form.of(own).toString();
    String second = form.of(other).toString();
    databases.forEach(Database::rollback);
    int at = StringUtils.indexOfDifference(first, second);
    if (at < 0) {
      return Optional.empty();
    }
    int from = Math.max(0, at - SHOWN_CHARACTERS / 4);
    return Optional.of(
        "%s has %d results, with %s but %s has %d, with %s"
            .formatted(
                databases.get(0).name(),
                own.size(),
                StringUtils.mid(first, from, SHOWN_CHARACTERS),
                peer.name(),
                other.size(),
                StringUtils.mid(second, from, SHOWN_CHARACTERS)));
  }

  private String describe(Map<String, Object> arguments, String problem) {
    Map<String, Object> used = new HashMap<>(arguments);
    used.keySet().retainAll(compiled.variables());
    return query().name()
        + " "
        + StringUtils.abbreviate(used.toString(), SHOWN_CHARACTERS)
        + ": "
        + problem;
  }

  /** Gives an engine a turn at a read: every set of arguments, again until the time is up. */
  void timeReads(Database database, long nanos) {
    List<DoubleList> times = lists(readArguments.size());
    long end = System.nanoTime() + nanos;
    do {
      for (int set = 0; set < readArguments.size(); set++) {
        long began = System.nanoTime();
        sink = database.run(compiled, readArguments.get(set));
        database.rollback();
        times.get(set).add(microsSince(began));
      }
    } while (System.nanoTime() < end);
    record(database, Span.QUERY, times.stream().mapToDouble(Trial::median).toArray());
  }

  /** Gives each engine a turn at the same writes, so that their graphs stay equal. */
  void timeWrites() {
    List<Map<String, Object>> shared =
        nextWrites(query().is(Query.Mark.BATCH) ? BATCHES_PER_COMMIT : WRITES_PER_COMMIT);
    Map<String, Object> single = nextWrites(1).get(0);
    for (Database database : databases) {
      long began = System.nanoTime();
      for (Map<String, Object> arguments : shared) {
        sink = database.run(compiled, arguments);
      }
      double uncommitted = microsSince(began);
      database.commit();
      record(database, Span.SHARED_COMMIT, microsSince(began) / shared.size());
      record(database, Span.QUERY, uncommitted / shared.size());
      began = System.nanoTime();
      sink = database.run(compiled, single);
      database.commit();
      record(database, Span.OWN_COMMIT, microsSince(began));
    }
  }

  /**
   * The geometric mean, over the sets of arguments, of the median of the later half of the turns.
   * The earlier half warms the JVM up. NaN if the engine was not timed.
   */
  double micros(String engine, Span span) {
    return WorkloadReport.geometricMean(
        turns.getOrDefault(new Series(engine, span), List.of()).stream()
            .mapToDouble(times -> median(times.subList(times.size() / 2, times.size()))));
  }

  private void record(Database database, Span span, double... micros) {
    List<DoubleList> sets =
        turns.computeIfAbsent(new Series(database.name(), span), unused -> lists(micros.length));
    for (int set = 0; set < micros.length; set++) {
      sets.get(set).add(micros[set]);
    }
  }

  private List<Map<String, Object>> nextWrites(int count) {
    writes += count;
    return arguments(writes - count, writes);
  }

  private List<Map<String, Object>> arguments(int from, int to) {
    return IntStream.range(from, to).mapToObj(run -> workload.arguments(query(), run)).toList();
  }

  private static List<DoubleList> lists(int count) {
    return IntStream.range(0, count).<DoubleList>mapToObj(unused -> new DoubleArrayList()).toList();
  }

  private static double microsSince(long began) {
    return (System.nanoTime() - began) / 1000.0;
  }

  private static double median(DoubleList values) {
    double[] sorted = values.doubleStream().sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
