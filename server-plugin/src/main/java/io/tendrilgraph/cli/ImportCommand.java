package io.tendrilgraph.cli;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.transfer.Importer;
import io.tendrilgraph.transfer.TransferReport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Loads files into a graph. */
@Command(
    name = "import",
    description =
        "Add the vertices and edges of some files to a graph, all or none. The folder is created if missing.",
    sortOptions = false,
    customSynopsis = "tendril import --data=DIR [OPTION...] FILE...")
final class ImportCommand extends TransferCommand {
  @Mixin private final ImportFlags flags = new ImportFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Gremlin or Neo4j CSV, node and edge lists, GraphML, GraphSON or Gryo; gzipped or not, in any order.")
  private List<Path> files = List.of();

  @Override
  TransferReport transfer() {
    try (ProgressBar bar = ProgressBar.onTerminal("Importing")) {
      Importer importer = new Importer(files, flags, bar);
      try (TendrilGraph graph = open()) {
        return importer.into(graph);
      }
    }
  }

  @Override
  String summary(String elements) {
    return "Imported " + elements + " into " + data;
  }
}
