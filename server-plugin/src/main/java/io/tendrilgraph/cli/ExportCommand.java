package io.tendrilgraph.cli;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.service.Folders;
import io.tendrilgraph.transfer.Exporter;
import io.tendrilgraph.transfer.TransferReport;
import io.tendrilgraph.transfer.file.Format;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Writes a graph to a file. */
@Command(
    name = "export",
    description = "Write a graph as CSV, GraphML or GraphSON. Only GraphSON holds everything.",
    sortOptions = false)
final class ExportCommand extends TransferCommand {
  @Option(
      names = "--format",
      paramLabel = "csv|graphml|graphson",
      description = "Default: what the file's name shows.")
  private @Nullable Format format;

  @Option(
      names = "--edges",
      paramLabel = "FILE",
      description = "For CSV: put the edges in a file of their own, as other programs expect.")
  private @Nullable Path edges;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Ends in .csv, .graphml or .json, and in .gz to gzip it. It is replaced if it exists.")
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private Path file;

  @Override
  TransferReport transfer() {
    Format chosen =
        format == null && !file.toString().matches("(?is).*\\.tsv(\\.gz)?")
            ? Format.ofName(file)
            : format;
    if (chosen == null || chosen == Format.GRYO) {
      throw new ParameterException(
          spec.commandLine(),
          "End the file's name in .csv, .graphml or .json, or give one of those formats with --format");
    }
    if (edges != null
        && (chosen != Format.CSV
            || edges.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))) {
      throw new ParameterException(
          spec.commandLine(), "--edges needs the format CSV, and a file of its own");
    }
    Folders.requireGraph(data);
    try (ProgressBar bar = ProgressBar.onTerminal("Exporting");
        TendrilGraph graph = open()) {
      return new Exporter(graph, bar).write(chosen, file, edges);
    }
  }

  @Override
  String summary(String elements) {
    return "Exported " + elements + " to " + file + (edges == null ? "" : " and " + edges);
  }
}
