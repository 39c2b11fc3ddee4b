package io.tendrilgraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folders of graphs that last only until they are closed. */
final class TemporaryFolders {
  private TemporaryFolders() {}

  static Path create() {
    try {
      return Files.createTempDirectory("tendril-");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create a temporary folder for the graph", e);
    }
  }

  /** Deletes a graph's folder, if it is still there. */
  static void delete(Path folder) {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot remove the temporary folder " + folder, e);
    }
  }
}
