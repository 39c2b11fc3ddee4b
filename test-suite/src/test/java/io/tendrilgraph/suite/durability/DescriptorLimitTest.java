package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.LocalDisk;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A process that runs out of file descriptors before its first checkpoint. */
public class DescriptorLimitTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void commitsGoOnAndCheckpointsResume() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    ProcessBuilder program =
        Harness.java(List.of("-Xmx256m"), DescriptorLimitTest.class, temporary.getRoot());
    program.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -n 600 && exec \"$@\"", "sh"));
    assertEquals("recovered", Harness.outputOf(program));
  }

  /** Takes all descriptors, then gives them back one at a time until a checkpoint succeeds. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Ledger ledger = new Ledger("ledger");
    try (SeamGraph graph = SeamGraph.open(new LocalDisk(folder.resolve("graph")), Map.of())) {
      for (int i = 0; i < 10; i++) {
        ledger.advance(graph);
      }
      Deque<FileInputStream> taken = takeAll(Files.createFile(folder.resolve("held")));
      int failures = 0;
      while (!checkpoints(graph)) {
        failures++;
        ledger.advance(graph);
        taken.pop().close();
      }
      assertTrue(failures > 0);
      while (!taken.isEmpty()) {
        taken.pop().close();
      }
      graph.compact();
      graph.verify();
      ledger.verify(graph, 10 + failures, 10 + failures);
      System.out.print("recovered");
    }
  }

  private static Deque<FileInputStream> takeAll(Path file) {
    Deque<FileInputStream> taken = new ArrayDeque<>();
    try {
      while (true) {
        taken.push(new FileInputStream(file.toFile()));
      }
    } catch (FileNotFoundException tooManyOpen) {
      return taken;
    }
  }

  private static boolean checkpoints(SeamGraph graph) {
    try {
      graph.checkpoint();
      return true;
    } catch (StoreException e) {
      return false;
    }
  }
}
