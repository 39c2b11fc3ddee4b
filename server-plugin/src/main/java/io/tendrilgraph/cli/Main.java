package io.tendrilgraph.cli;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code bin/tendril}. */
@Command(
    name = "tendril",
    description = "A durable, off-heap graph database for Apache TinkerPop.",
    subcommands = {
      ServeCommand.class,
      QueryCommand.class,
      ConsoleCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      CheckCommand.class,
      BackupCommand.class,
      HelpCommand.class
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Success", "1:The command failed", "2:The arguments are wrong"})
public final class Main {
  private static final String NAME = "tendril";

  private Main() {}

  public static void main(String[] arguments) {
    // Or picocli starts Groovy, which takes half a second.
    System.setProperty("picocli.disable.closures", "true");
    // JSON is UTF-8 whatever the locale.
    CommandLine command =
        commandLine().setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    int exitCode = ExitCode.SOFTWARE;
    try {
      exitCode = command.execute(arguments);
    } catch (OutOfMemoryError e) {
      Terminal.report(
          command.getErr(),
          NAME,
          "The heap is too small. Give Java more, such as with JAVA_OPTS=-Xmx4g");
    }
    System.exit(exitCode);
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .registerConverter(Path.class, Main::path)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, arguments) -> report(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command));
  }

  /** An unset shell variable gives an empty name, which Java takes for the current folder. */
  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    return Path.of(name);
  }

  private static int report(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    Terminal.report(command.getErr(), NAME, describe(mistake) + " (see '" + name + " --help')");
    return ExitCode.USAGE;
  }

  /** A misspelt word comes first, since it is what makes a required option seem missing. */
  private static String describe(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    List<String> unmatched =
        mistake instanceof UnmatchedArgumentException words
            ? words.getUnmatched()
            : mistake.getCommandLine().getUnmatchedArguments();
    String word = unmatched.isEmpty() ? "" : unmatched.get(0);
    if (word.matches("(?s)--?\\p{Alpha}.*")) {
      // What follows "=" may be a secret.
      String option = word.split("=", 2)[0];
      String nearest = Spelling.nearest(option, command.optionsMap().keySet());
      return "There is no option "
          + option
          + "."
          + (nearest == null ? "" : " Did you mean " + nearest + "?");
    }
    Set<String> commands = command.subcommands().keySet();
    if (!commands.isEmpty() && mistake.getArgSpec() == null) {
      return (word.isEmpty() ? "Name a command." : "There is no command \"" + word + "\".")
          + Spelling.hint(word, commands);
    }
    return mistake instanceof UnmatchedArgumentException
        ? "The argument '" + word + "' is one too many. Text with spaces needs quotes."
        : String.valueOf(mistake.getMessage());
  }

  /** Anything but a user's mistake is a bug, and keeps its stack trace. */
  private static int report(Exception failure, CommandLine command) throws Exception {
    if (!(failure instanceof SetupException
        || failure instanceof StoreException
        || failure instanceof TransferException)) {
      throw failure;
    }
    Terminal.report(command.getErr(), NAME, String.valueOf(failure.getMessage()));
    if (failure instanceof StoreException) {
      // A check finds several faults at once.
      for (Throwable other : failure.getSuppressed()) {
        Terminal.report(command.getErr(), NAME, String.valueOf(other.getMessage()));
      }
    }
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
