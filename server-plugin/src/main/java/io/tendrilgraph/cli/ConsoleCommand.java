package io.tendrilgraph.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.tinkerpop.gremlin.console.Console;
import org.apache.tinkerpop.gremlin.console.Preferences;
import org.codehaus.groovy.tools.shell.IO;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs TinkerPop's Gremlin Console in this process, on an embedded graph. */
@Command(name = "console", description = "Open the Gremlin Console with 'graph' and 'g' ready.")
final class ConsoleCommand implements Callable<Integer> {
  /** Held, since a logger that nothing refers to forgets its level. */
  private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

  @Mixin private final GraphOptions graphOptions = new GraphOptions();

  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    try (Shutdown shutdown = Shutdown.onExit()) {
      ConsoleBindings.bind(graphOptions.open(Map.of(), shutdown, out));
      out.println("'graph' and 'g' are ready. Changes are kept once you run g.tx().commit().");
      PREFERENCES_LOG.setLevel(Level.WARNING);
      Preferences.expandoMagic();
      // The console runs inside its constructor, and ends the JVM when it is left.
      new Console(new IO(), List.of(), /* interactive= */ true);
    }
    return ExitCode.OK;
  }
}
