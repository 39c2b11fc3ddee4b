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

  /** Every round adds to the graph, which must still fit in TinkerGraph's heap. */
  private static final int WRITE_ROUNDS = 150;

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
    long nanosPerTurn = nanosPerQuery / databases.size() / READ_ROUNDS;
    List<Runnable> readTurns = new ArrayList<>();
    for (Trial trial : reads) {
      databases.forEach(database -> readTurns.add(() -> trial.timeReads(database, nanosPerTurn)));
    }
    takeTurns(readTurns, READ_ROUNDS, nanosPerTurn);
    List<Trial> writes = agreed(trial -> trial.query().writes());
    takeTurns(
        writes.stream().<Runnable>map(trial -> trial::timeWrites).toList(),
        WRITE_ROUNDS,
        nanosPerQuery / WRITE_ROUNDS);
    if (!writes.isEmpty()) {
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

  /**
   * Whoever is more than a turn over time sits a round out, though never the first two or the last.
   * Each turn is charged as the quickest so far, so that one pause of the JVM costs nobody a turn.
   */
  private static void takeTurns(List<Runnable> turns, int rounds, long nanosPerTurn) {
    int[] taken = new int[turns.size()];
    long[] quickest = new long[turns.size()];
    for (int round = 1; round <= rounds && nanosPerTurn > 0; round++) {
      for (int i = 0; i < taken.length; i++) {
        if (round <= 2 || round == rounds || taken[i] * quickest[i] < round * nanosPerTurn) {
          long began = System.nanoTime();
          turns.get(i).run();
          long nanos = System.nanoTime() - began;
          quickest[i] = round == 1 ? nanos : Math.min(quickest[i], nanos);
          taken[i]++;
        }
      }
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
