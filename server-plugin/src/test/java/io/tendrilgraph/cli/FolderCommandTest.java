package io.tendrilgraph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FolderCommandTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  static String run(int exitCode, Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int found = Main.commandLine().setOut(writer).setErr(writer).execute(words);
    assertEquals(output.toString(), exitCode, found);
    return output.toString().strip();
  }

  @Test
  public void checksAndCopiesAGraphThatIsOpen() throws IOException {
    Path data = temporary.newFolder().toPath();
    Path copy = temporary.getRoot().toPath().resolve("copy");
    try (TendrilGraph graph = TendrilGraph.open(data)) {
      graph.addVertex("name", "kept");
      graph.tx().commit();
      assertTrue(run(0, "check", "--data", data).startsWith(data + " is sound: commit 1,"));
      assertTrue(run(0, "backup", "--data", data, copy).startsWith("Copied to " + copy));
      assertTrue(run(1, "backup", "--data", data, copy).endsWith("the folder is not empty"));
    }
    try (TendrilGraph graph = TendrilGraph.open(copy)) {
      assertEquals("kept", graph.traversal().V().values("name").next());
    }
    Files.delete(copy.resolve("manifest"));
    assertEquals(
        "tendril: " + copy.resolve("manifest") + " is damaged: it is missing",
        run(1, "check", "--data", copy));
  }

  @Test
  public void createsNothingWhereThereIsNoGraph() {
    Path missing = temporary.getRoot().toPath().resolve("missing");
    assertEquals("tendril: There is no graph in " + missing, run(1, "check", "--data", missing));
    run(1, "backup", "--data", missing, missing.resolveSibling("copy"));
    run(2, "backup", "--data", missing);
    assertEquals(0, temporary.getRoot().list().length);
  }
}
