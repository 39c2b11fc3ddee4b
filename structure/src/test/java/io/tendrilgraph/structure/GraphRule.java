package io.tendrilgraph.structure;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.LocalDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.rules.ExternalResource;
import org.junit.rules.TemporaryFolder;

/** A fresh graph in a folder of its own, for one test. */
public final class GraphRule extends ExternalResource {
  private final TemporaryFolder folder = new TemporaryFolder();
  private TestGraph graph;

  @Override
  protected void before() throws IOException {
    folder.create();
  }

  public Path folder() {
    return folder.getRoot().toPath();
  }

  /** Closes the graph if it is open, and opens it with these settings. */
  public TestGraph open(Object... settings) {
    return open(LocalDisk::new, settings);
  }

  public TestGraph open(Function<Path, Disk> disks, Object... settings) {
    close();
    graph = TestGraph.open(disks, folder(), settings);
    return graph;
  }

  /** The files whose names begin so, in order. */
  public List<Path> files(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    }
  }

  private void close() {
    if (graph != null) {
      graph.close();
    }
  }

  @Override
  protected void after() {
    close();
    folder.delete();
  }
}
