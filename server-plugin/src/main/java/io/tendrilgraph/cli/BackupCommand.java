package io.tendrilgraph.cli;

import io.tendrilgraph.service.Folders;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Copies a folder. */
@Command(
    name = "backup",
    description =
        "Take a consistent copy of a graph, also while it is served. To restore, open it.")
final class BackupCommand extends FolderCommand {
  @Parameters(paramLabel = "TARGET", description = "The folder for the copy: missing or empty.")
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private Path target;

  @Override
  String run(Path folder) {
    return "Copied to " + target + ": " + Folders.backup(folder, target);
  }
}
