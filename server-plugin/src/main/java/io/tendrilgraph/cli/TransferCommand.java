package io.tendrilgraph.cli;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.transfer.TransferReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.configuration2.BaseConfiguration;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that moves a graph's elements between its folder and files. */
@SuppressWarnings("NullAway.Init") // Set by picocli.
abstract class TransferCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      required = true,
      description = "The graph's folder. No server may be using it.")
  Path data;

  @Option(
      names = "--serializable-classes",
      paramLabel = "NAMES",
      description = "The Java classes that values may be of, with commas between.")
  private String serializableClasses = "";

  @Spec CommandSpec spec;

  /** Does the work, and returns what was done. */
  abstract TransferReport transfer();

  /** The line that reports success, given the elements in words. */
  abstract String summary(String elements);

  final TendrilGraph open() {
    BaseConfiguration settings = new BaseConfiguration();
    // A folder's name may hold "${".
    settings.setInterpolator(null);
    settings.setProperty(GraphSettings.DIRECTORY, data.toString());
    settings.setProperty(GraphSettings.IDLE_MILLIS, 0);
    settings.setProperty(GraphSettings.SERIALIZABLE_CLASSES, serializableClasses);
    return TendrilGraph.open(settings);
  }

  @Override
  public final Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    TransferReport report = transfer();
    report.notes().forEach(note -> Terminal.report(err, "note", note));
    spec.commandLine()
        .getOut()
        .println(
            summary(
                count(report.vertices(), "vertex", "vertices")
                    + " and "
                    + count(report.edges(), "edge", "edges")));
    return ExitCode.OK;
  }

  private static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
