package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.Backup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

public class BackupTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Rule public final Timeout hangGuard = Timeout.seconds(600);

  private final Ledger ledger = new Ledger("ledger");

  private Path folder(String name) {
    return temporary.getRoot().toPath().resolve(name);
  }

  private TendrilGraph graphOfFiveCommits() {
    TendrilGraph graph = TendrilGraph.open(folder("graph"));
    while (ledger.advance(graph) < 5) {
      if (graph.statistics().segments() == 0) {
        graph.checkpoint();
      }
    }
    return graph;
  }

  @Test
  public void holdsWhatIsCommittedAndOpensAsAGraphOfItsOwn() {
    try (TendrilGraph graph = graphOfFiveCommits()) {
      graph.addVertex(T.label, "ledger", T.id, "uncommitted");
      graph.backup(folder("deep/copy"));
      Path mark = folder("deep/copy").resolve(FileNames.UNOPENED_BACKUP);
      assertTrue(Files.exists(mark));
      try (TendrilGraph copy = TendrilGraph.open(folder("deep/copy"))) {
        assertFalse(Files.exists(mark));
        ledger.verify(copy, 5, 5);
        ledger.advance(copy);
        copy.compact();
        ledger.verify(copy, 6, 6);
      }
      graph.tx().rollback();
      ledger.verify(graph, 5, 5);
    }
  }

  /** The owner replaces every file just before the backup opens its first, second, ... one. */
  @Test
  public void survivesTheFilesBeingReplacedUnderIt() throws IOException {
    try (TendrilGraph graph = graphOfFiveCommits()) {
      for (int before = 0; before < 3; before++) {
        AtomicInteger countdown = new AtomicInteger(before);
        SimulatedDisk source = new SimulatedDisk(folder("graph"));
        source.watch(
            change -> {
              if (countdown.getAndDecrement() == 0) {
                ledger.advance(graph);
                graph.compact();
              }
            });
        Disk copy = new LocalDisk(folder("copy" + before));
        Backup.run(source, copy);
        assertTrue(countdown.get() < 0);
        int known = 5 + before;
        SeamGraph.inspect(copy, opened -> ledger.verify(opened, known, known + 1));
      }
    }
  }

  @Test
  public void isDurableOnceItReturnsAndLeavesNothingIfItFails() throws IOException {
    try (TendrilGraph graph = graphOfFiveCommits()) {
      Disk source = new LocalDisk(folder("graph"));
      SimulatedDisk target = new SimulatedDisk(folder("copy"));
      for (int failing = 0; ; failing++) {
        AtomicInteger countdown = new AtomicInteger(failing);
        target.watch(
            change -> {
              if (countdown.getAndDecrement() == 0) {
                throw new IOException("No space left on device");
              }
            });
        try {
          Backup.run(source, target);
          assertTrue(countdown.get() >= 0);
          break;
        } catch (StoreException e) {
          assertTrue(e.getMessage(), e.getMessage().contains("No space left"));
          assertEquals(List.of(FileNames.LOCK), target.list());
        }
      }
      Path afterCut = Harness.restore(target.afterPowerCut(new Random(0), 0), folder("cut"));
      SeamGraph.inspect(new LocalDisk(afterCut), copy -> ledger.verify(copy, 5, 5));
      assertEquals(6, ledger.advance(graph));
    }
  }

  @Test
  public void refusesAFolderThatIsInUseAndADamagedSource() throws IOException {
    try (TendrilGraph graph = graphOfFiveCommits()) {
      String message =
          assertThrows(StoreException.class, () -> graph.backup(folder("graph"))).getMessage();
      assertTrue(message, message.endsWith("the folder is not empty"));
      Files.writeString(Harness.files(folder("graph")).get(1), "damage", StandardOpenOption.WRITE);
      assertThrows(DamagedFileException.class, () -> graph.backup(folder("copy")));
      assertFalse(Files.exists(folder("copy")));
    }
  }
}
