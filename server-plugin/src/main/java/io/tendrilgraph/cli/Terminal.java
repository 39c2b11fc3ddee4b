package io.tendrilgraph.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes users' text safe to show: nothing in it can move the cursor or reorder a line. */
final class Terminal {
  private Terminal() {}

  /** The console, if both input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal covers the JDKs on which it is never null.
  static @Nullable Console console() {
    Console console = System.console();
    return console != null && isTerminal(console) ? console : null;
  }

  /** Some JDKs from 22 on have a console also for a pipe, and a method that tells. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Prints a failure or a warning as one line. */
  static void report(PrintWriter err, String kind, String message) {
    err.println(kind + ": " + escape(message));
    err.flush();
  }

  /** The escapes are JSON's, so compact JSON keeps its meaning. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\n' -> safe.append("\\n");
                case '\r' -> safe.append("\\r");
                case '\t' -> safe.append("\\t");
                default ->
                    safe.append(
                        isControl(c)
                            ? String.format(Locale.ROOT, "\\u%04X", c)
                            : Character.toString(c));
              }
            });
    return safe.toString();
  }

  /** As {@link #escape}, but line feeds stay. */
  static String escapeLines(String text) {
    return Arrays.stream(text.split("\n")).map(Terminal::escape).collect(Collectors.joining("\n"));
  }

  private static boolean isControl(int c) {
    boolean separatesOrRedirects = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c)
        || separatesOrRedirects
        || Character.getType(c) == Character.SURROGATE;
  }

  /** About how many columns a terminal gives some escaped text. */
  static int width(String text) {
    return text.codePoints().map(Terminal::columns).sum();
  }

  private static int columns(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean eastAsian =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60);
    boolean emoji = c >= 0x1F300 && c <= 0x1FAFF;
    return eastAsian || emoji || Character.isIdeographic(c) ? 2 : 1;
  }
}
