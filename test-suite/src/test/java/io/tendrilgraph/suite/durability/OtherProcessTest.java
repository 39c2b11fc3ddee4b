package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.service.Folders;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.structure.GraphSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/** A real writer in a process of its own. */
public class OtherProcessTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Rule public final Timeout hangGuard = Timeout.seconds(600);

  @Test
  public void killingItInAnyPhaseLosesNothing() throws Exception {
    KillRounds rounds =
        new KillRounds(temporary.getRoot().toPath(), Harness.random("OtherProcessTest"));
    assertTrue(rounds.run(DoomedWriter.Phase.values().length) > 20);
  }

  @Test
  public void itsFolderCanBeCheckedAndBackedUpButNotOpened() throws Exception {
    Path folder = temporary.newFolder().toPath();
    try (WriterProcess writer =
        new WriterProcess(folder, DoomedWriter.Phase.COMPACTION, 0, false)) {
      writer.awaitMoment();
      assertEquals(
          folder + " is in use by another process",
          assertThrows(StoreException.class, () -> TendrilGraph.open(folder)).getMessage());
      Map<Path, Integer> copies = new LinkedHashMap<>();
      while (copies.size() < 20) {
        Path copy = temporary.newFolder().toPath();
        copies.put(copy, writer.acknowledged("a"));
        Folders.backup(folder, copy);
        Folders.check(folder);
      }
      writer.kill();
      Ledger ledger = new Ledger("a");
      int last = writer.acknowledged("a") + 1;
      copies.forEach(
          (copy, known) ->
              SeamGraph.inspect(new LocalDisk(copy), graph -> ledger.verify(graph, known, last)));
    }
  }

  @Test
  public void anEndlessTransactionMeetsTheLimitBeforeTheHeapsEnd() throws Exception {
    String output =
        Harness.outputOf(
            Harness.java(
                List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"),
                GreedyWriter.class,
                temporary.getRoot()));
    assertEquals(
        output,
        4,
        output.lines().filter(line -> line.contains(GraphSettings.MAX_TRANSACTION_BYTES)).count());
  }
}
