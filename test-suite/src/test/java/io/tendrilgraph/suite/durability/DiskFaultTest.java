package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.folder.FolderCheck;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/** Cuts the power, or fails the disk, at each change that a store's whole life makes to it. */
public class DiskFaultTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Rule public final Timeout hangGuard = Timeout.seconds(600);

  private final Random random = Harness.random("DiskFaultTest");
  private final Ledger ledger = new Ledger("ledger");

  /** The last transaction that must survive, and the last that was begun. */
  private volatile int safe;

  private volatile int begun;

  private record PowerCut(String before, Map<String, byte[]> image, int atLeast, int atMost) {}

  /** Creates a store, and goes through checkpoints, a merge, a recovery and a clean close. */
  private void live(Disk disk, boolean sync) {
    safe = 0;
    begun = 0;
    Map<String, Object> settings = Map.of(GraphSettings.SYNC, sync);
    try (SeamGraph graph = SeamGraph.open(disk, settings)) {
      commit(graph, 6, sync);
      graph.checkpoint();
      safe = begun;
      commit(graph, 2, sync);
      graph.compact();
      safe = begun;
      commit(graph, 2, sync);
      graph.abandon();
    }
    try (SeamGraph graph = SeamGraph.open(disk, settings)) {
      safe = begun;
      commit(graph, 1, sync);
    }
    safe = begun;
  }

  private void commit(Graph graph, int count, boolean sync) {
    for (int i = 0; i < count; i++) {
      begun = ledger.position(graph) + 1;
      int step = ledger.advance(graph);
      safe = sync ? step : safe;
    }
  }

  private Path folder(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  /** Gathers what a power cut may leave before each change to a disk. */
  private List<PowerCut> cutsOf(SimulatedDisk disk, double... survivals) {
    List<PowerCut> cuts = new ArrayList<>();
    disk.watch(
        change -> {
          for (double survival : survivals) {
            cuts.add(new PowerCut(change, disk.afterPowerCut(random, survival), safe, begun));
          }
        });
    return cuts;
  }

  private void assertRecovers(PowerCut cut) throws IOException {
    Disk disk = new SimulatedDisk(Harness.restore(cut.image(), folder("after")));
    try {
      SeamGraph.inspect(disk, graph -> ledger.verify(graph, cut.atLeast(), cut.atMost()));
      FolderCheck.run(disk);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("After a power cut before '" + cut.before() + "'", e);
    }
  }

  private List<PowerCut> cutsOfALife(boolean sync, double... survivals) throws IOException {
    SimulatedDisk disk = new SimulatedDisk(folder("before"));
    List<PowerCut> cuts = cutsOf(disk, survivals);
    live(disk, sync);
    cuts.add(new PowerCut("nothing", disk.afterPowerCut(random, 0), safe, begun));
    assertTrue(cuts.size() > 100 * survivals.length);
    return cuts;
  }

  @Test
  public void aPowerCutLosesNoAcknowledgedCommit() throws IOException {
    for (PowerCut cut : cutsOfALife(true, 0, 0.5, 1)) {
      assertRecovers(cut);
    }
  }

  @Test
  public void withoutSyncingAPowerCutLosesOnlyTheLastCommits() throws IOException {
    for (PowerCut cut : cutsOfALife(false, 0.7)) {
      assertRecovers(cut);
    }
  }

  @Test
  public void aSecondCutDuringRecoveryLosesNothingEither() throws IOException {
    List<PowerCut> firstCuts = cutsOfALife(true, 0.7);
    Collections.shuffle(firstCuts, random);
    for (PowerCut first : firstCuts.subList(0, 15)) {
      SimulatedDisk disk = new SimulatedDisk(Harness.restore(first.image(), folder("between")));
      safe = first.atLeast();
      begun = first.atMost();
      List<PowerCut> seconds = cutsOf(disk, 0.5);
      int seen = SeamGraph.inspect(disk, ledger::position);
      // What a reader has seen must stay.
      seconds.add(new PowerCut("nothing", disk.afterPowerCut(random, 0), seen, seen));
      for (PowerCut second : seconds) {
        assertRecovers(second);
      }
    }
  }

  /** By turns, the disk fails once, or stays full until the graph is closed. */
  @Test
  public void aFailingDiskFailsTheWriteAndTheGraphReopens() throws IOException {
    boolean flipped = random.nextBoolean();
    int failing = 0;
    while (survivesFailure(failing, (failing % 2 == 0) == flipped)) {
      failing++;
    }
    assertTrue(failing > 100);
  }

  /** By turns, the disk fails once, or goes on failing until an operation has failed for it. */
  @Test
  public void theGraphRecoversWithoutReopeningUnlessItsLogFailsToSync() throws IOException {
    boolean flipped = random.nextBoolean();
    int failing = 0;
    while (recoversInPlace(failing, (failing % 2 == 0) == flipped)) {
      failing++;
    }
    assertTrue(failing > 80);
  }

  /** Returns false if the work has fewer changes than that. */
  @SuppressWarnings("MissingFail") // The work succeeds if a retry hides the fault.
  private boolean recoversInPlace(int failing, boolean lasting) throws IOException {
    Harness.delete(folder("failing"));
    SimulatedDisk disk = new SimulatedDisk(folder("failing"));
    AtomicInteger changes = new AtomicInteger();
    List<String> failed = new CopyOnWriteArrayList<>();
    try (SeamGraph graph = SeamGraph.open(disk, Map.of())) {
      commit(graph, 4, true);
      disk.watch(
          change -> {
            int place = changes.getAndIncrement();
            if (place == failing || (lasting && place > failing)) {
              failed.add(change);
              throw new IOException("No space left on device");
            }
          });
      try {
        commit(graph, 1, true);
        graph.checkpoint();
        commit(graph, 2, true);
        graph.compact();
      } catch (StoreException e) {
        assertTrue(e.getMessage(), e.getMessage().contains("No space left on device"));
      }
      disk.watch(change -> {});
      if (graph.writeFailure().orElse("").contains("until it is reopened")) {
        // A sync of the log ends with the write of its mark.
        assertTrue(
            failed.toString(), failed.stream().anyMatch(c -> c.matches("(sync|write) log.*")));
      } else {
        assertGoesOn(graph, disk, failed);
      }
      graph.abandon();
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("After " + failed + " failed", e);
    }
    return !failed.isEmpty();
  }

  private void assertGoesOn(SeamGraph graph, SimulatedDisk disk, List<String> failed)
      throws IOException {
    ledger.verify(graph, safe, safe);
    commit(graph, 1, true);
    // The manifest may still be in doubt here.
    assertRecovers(new PowerCut("the retry", disk.afterPowerCut(random, 0.5), safe, safe));
    graph.compact();
    assertEquals(Optional.empty(), graph.writeFailure());
    ledger.verify(graph, safe, safe);
    graph.tx().rollback();
    // A file that could not be deleted is left for the next open.
    if (failed.stream().noneMatch(change -> change.startsWith("delete"))) {
      Set<String> files = new TreeSet<>(disk.list());
      files.removeIf(name -> !FileNames.isData(name) && !FileNames.isScratch(name));
      assertEquals(new TreeSet<>(Manifest.read(disk).files()), files);
    }
  }

  private @Nullable String failureOfALife(Disk disk) {
    try {
      live(disk, true);
      return null;
    } catch (StoreException e) {
      return e.getMessage();
    }
  }

  /** Returns false if the store's life has fewer changes than that. */
  private boolean survivesFailure(int failing, boolean lasting) throws IOException {
    Harness.delete(folder("failing"));
    SimulatedDisk disk = new SimulatedDisk(folder("failing"));
    AtomicInteger changes = new AtomicInteger();
    AtomicReference<String> failed = new AtomicReference<>();
    disk.watch(
        change -> {
          int place = changes.getAndIncrement();
          if (place == failing || (lasting && place > failing)) {
            failed.compareAndSet(null, change);
            throw new IOException("No space left on device");
          }
        });
    // A life may end well: a file that cannot be deleted is left for the next open.
    String failure = failureOfALife(disk);
    assertTrue(failure, failure == null || failure.contains("No space left on device"));
    disk.watch(change -> {});
    try (SeamGraph graph = SeamGraph.open(disk, Map.of())) {
      ledger.verify(graph, safe, begun);
      commit(graph, 1, true);
      graph.abandon();
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("After '" + failed + "' failed", e);
    }
    assertRecovers(
        new PowerCut("a commit after " + failed, disk.afterPowerCut(random, 0), safe, safe));
    return failed.get() != null;
  }
}
