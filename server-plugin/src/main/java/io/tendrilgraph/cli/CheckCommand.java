package io.tendrilgraph.cli;

import io.tendrilgraph.service.Folders;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** Verifies a folder. */
@Command(
    name = "check",
    description = "Verify every file of a graph, also while it is served. Changes nothing.")
final class CheckCommand extends FolderCommand {
  @Override
  String run(Path folder) {
    return folder + " is sound: " + Folders.check(folder);
  }
}
