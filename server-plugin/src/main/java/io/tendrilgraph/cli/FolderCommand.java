package io.tendrilgraph.cli;

import io.tendrilgraph.error.StoreException;
import java.io.PrintWriter;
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
    try {
      spec.commandLine().getOut().println(run(data));
      return ExitCode.OK;
    } catch (StoreException failure) {
      PrintWriter err = spec.commandLine().getErr();
      err.println("tendril: " + failure.getMessage());
      for (Throwable other : failure.getSuppressed()) {
        err.println("tendril: " + other.getMessage());
      }
      return ExitCode.SOFTWARE;
    }
  }
}
