package io.tendrilgraph.suite.bench.workload;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Checks and times some of a workload's queries on engines that hold its graph. */
final class WorkloadRun {
  private static final int READ_ROUNDS = 10;
  private static final int FEWEST_ROUNDS = 2;

  /** Every round adds to the graph, which must still fit in TinkerGraph's heap. */
  private static final int MOST_WRITE_ROUNDS = 150;

  private final List<Database> databases;
  private final String key;
  private final List<Trial> trials;
  private final List<String> disagreements = new ArrayList<>();

  WorkloadRun(Workload workload, List<Query> queries, List<Database> databases) throws IOException {
    this.databases = databases;
    key = workload.indexedKeys().get(0);
    trials =
        QueryCompiler.compile(queries, workload).stream()
            .map(query -> new Trial(query, workload, databases))
            .toList();
  }

  List<Trial> trials() {
    return trials;
  }

  List<String> disagreements() {
    return disagreements;
  }

  /**
   * Reads go first, so that they meet the graph as it was loaded. A query on which the engines
   * disagree is not timed, and with a budget of zero none is.
   */
  void run(Duration budget) {
    List<Trial> reads = agreed(trial -> !trial.query().writes());
    long nanosPerQuery = budget.toNanos() / trials.size();
    if (!budget.isZero() && !reads.isEmpty()) {
      long nanosPerTurn = nanosPerQuery / READ_ROUNDS / databases.size();
      inRounds(
          READ_ROUNDS,
          nanosPerQuery * reads.size(),
          () -> reads.forEach(trial -> trial.timeReads(nanosPerTurn)));
    }
    List<Trial> writes = agreed(trial -> trial.query().writes());
    if (!writes.isEmpty()) {
      if (!budget.isZero()) {
        inRounds(
            MOST_WRITE_ROUNDS,
            nanosPerQuery * writes.size(),
            () -> writes.forEach(Trial::timeWrites));
      }
      compareGraphs();
    }
  }

  private List<Trial> agreed(Predicate<Trial> wanted) {
    List<Trial> agreed = new ArrayList<>();
    for (Trial trial : trials.stream().filter(wanted).toList()) {
      Optional<String> disagreement = trial.disagreement();
      disagreement.ifPresentOrElse(disagreements::add, () -> agreed.add(trial));
    }
    return agreed;
  }

  private static void inRounds(int most, long nanos, Runnable round) {
    long end = System.nanoTime() + nanos;
    for (int done = 0; done < FEWEST_ROUNDS || (done < most && System.nanoTime() < end); done++) {
      round.run();
    }
  }

  private void compareGraphs() {
    if (databases.size() == 1) {
      return;
    }
    Checksums own = databases.get(0).checksums(key);
    for (Database peer : databases.subList(1, databases.size())) {
      Checksums other = peer.checksums(key);
      if (!own.equals(other)) {
        disagreements.add(
            "After the writes, %s has %s but %s has %s"
                .formatted(databases.get(0).name(), own, peer.name(), other));
      }
    }
  }
}
