package io.tendrilgraph.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that only reads a graph's folder, which a server may be using. */
@SuppressWarnings("NullAway.Init") // Set by picocli.
abstract class FolderCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      required = true,
      description = "The graph's folder.")
  private Path data;

  @Spec private CommandSpec spec;

  /** Returns the line that reports success. */
  abstract String run(Path folder);

  @Override
  public final Integer call() {
    spec.commandLine().getOut().println(Terminal.escape(run(data)));
    return ExitCode.OK;
  }
}
