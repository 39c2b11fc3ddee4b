package io.tendrilgraph.suite.durability;

import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.FolderCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** Kills one writer after another on the same folder, and checks what each leaves. */
final class KillRounds {
  private final Path folder;
  private final Path copy;
  private final Random random;
  private final Map<String, Ledger> ledgers = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();

  KillRounds(Path workFolder, Random random) {
    this.folder = workFolder.resolve("graph");
    this.copy = workFolder.resolve("copy");
    this.random = random;
  }

  /** Runs the phases in turn, and returns how many commits the folder then holds. */
  int run(int rounds) throws IOException, InterruptedException {
    DoomedWriter.Phase[] phases = DoomedWriter.Phase.values();
    for (int round = 0; round < rounds; round++) {
      // Backwards, so that a recovery has something to recover.
      round(phases[phases.length - 1 - round % phases.length]);
    }
    return positions.values().stream().mapToInt(position -> position).sum();
  }

  private void round(DoomedWriter.Phase phase) throws IOException, InterruptedException {
    // A thread that halts dies exactly there; one that runs on may die inside Chronicle or a write.
    boolean halts = phase == DoomedWriter.Phase.RECOVERY || random.nextBoolean();
    try (WriterProcess writer =
        new WriterProcess(folder, phase, random.nextInt(phase.operations), halts)) {
      writer.awaitMoment();
      LockSupport.parkNanos(random.nextInt(5_000_000));
      writer.kill();
      FolderCheck.run(new LocalDisk(folder));
      // Reads a copy, so that the next writer has the recovery to do.
      Harness.restore(Harness.image(folder), copy);
      SeamGraph.inspect(new SimulatedDisk(copy), graph -> verify(graph, writer));
    }
  }

  private Void verify(Graph graph, WriterProcess writer) {
    for (String name : DoomedWriter.LEDGERS) {
      int known = Math.max(positions.getOrDefault(name, 0), writer.acknowledged(name));
      positions.put(
          name, ledgers.computeIfAbsent(name, Ledger::new).verify(graph, known, known + 1));
    }
    return null;
  }
}
