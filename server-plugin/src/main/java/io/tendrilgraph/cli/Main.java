package io.tendrilgraph.cli;

import io.tendrilgraph.server.config.SetupException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/tendril}. */
@Command(
    name = "tendril",
    description = "A durable, off-heap graph database for Apache TinkerPop.",
    subcommands = {
      ServeCommand.class,
      ConsoleCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      CheckCommand.class,
      BackupCommand.class
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Success", "1:The command failed", "2:The arguments are wrong"})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Or picocli starts Groovy, which takes half a second.
    System.setProperty("picocli.disable.closures", "true");
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, arguments) -> report(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command));
  }

  private static int report(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    command.getErr().println("tendril: " + mistake.getMessage() + " (see '" + name + " --help')");
    return ExitCode.USAGE;
  }

  /** Anything but a user's mistake is a bug, and keeps its stack trace. */
  private static int report(Exception failure, CommandLine command) throws Exception {
    if (!(failure instanceof SetupException)) {
      throw failure;
    }
    command.getErr().println("tendril: " + failure.getMessage());
    return ExitCode.SOFTWARE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Tendril " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
