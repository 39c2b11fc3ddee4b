package io.tendrilgraph.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows how far a command is. Elsewhere it writes nothing. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 40;

  private final String title;
  private final @Nullable PrintWriter terminal;
  private int shownPercent = -1;
  private int shownLength;

  ProgressBar(String title, @Nullable PrintWriter terminal) {
    this.title = title;
    this.terminal = terminal;
  }

  static ProgressBar onTerminal(String title) {
    Console console = Terminal.console();
    return new ProgressBar(title, console != null ? console.writer() : null);
  }

  @Override
  public synchronized void accept(double done) {
    int percent = (int) Math.min(100, 100 * done);
    if (terminal != null && percent > shownPercent) {
      int filled = WIDTH * percent / 100;
      String line =
          title + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%";
      terminal.append('\r').append(line).flush();
      shownPercent = percent;
      shownLength = line.length();
    }
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    if (terminal != null && shownLength > 0) {
      terminal.append('\r').append(" ".repeat(shownLength)).append('\r').flush();
    }
  }
}
