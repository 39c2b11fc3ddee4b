package io.tendrilgraph;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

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
    File[] files = folder.toFile().listFiles();
    if (files == null) {
      return;
    }
    List<File> kept = Arrays.stream(files).filter(file -> !file.delete()).toList();
    // Windows keeps a segment for as long as an open transaction has it mapped.
    if (!folder.toFile().delete()) {
      // On exit they are deleted in the reverse order.
      folder.toFile().deleteOnExit();
      kept.forEach(File::deleteOnExit);
    }
  }
}
