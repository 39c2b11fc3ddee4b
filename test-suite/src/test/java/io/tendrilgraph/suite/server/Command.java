package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program for a test to run, as a user would. */
final class Command {
  static final Path CHECKOUT = Path.of(System.getProperty("tendril.root"));
  static final Path DISTRIBUTION = CHECKOUT.resolve("server-plugin/target/tendril");
  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** Halves the time that a short-lived JVM takes. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final long PATIENCE_SECONDS = 240;

  private final ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(true);
  private String input = "";

  static Command of(String... words) {
    Command command = new Command().with(words);
    command
        .builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "TENDRIL_PASSWORD", "TENDRIL_TOKEN"));
    return command.env("JAVA_HOME", JDK.toString()).env("no_proxy", "*");
  }

  static Command tendril(String... arguments) {
    return of(DISTRIBUTION.resolve("bin/tendril").toString())
        .with(arguments)
        .env("JAVA_OPTS", QUICK_START);
  }

  /** Unpacks the distribution's archive, and gives the folder that it held. */
  static Path unpackInto(Path folder) throws IOException {
    Path archive = only(DISTRIBUTION.getParent(), "tendril-*.tar.gz");
    of("tar", "xzf", archive.toString()).in(folder).run().assertSucceeded();
    return only(folder, "tendril-*");
  }

  static Path only(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      return matches.iterator().next();
    }
  }

  /** This JDK, and those that the property {@code tendril.otherJdks} lists. */
  static List<Path> jdks() {
    List<Path> jdks = new ArrayList<>(List.of(JDK));
    for (String home : System.getProperty("tendril.otherJdks", "").split(File.pathSeparator)) {
      if (!home.isEmpty()) {
        jdks.add(Path.of(home));
      }
    }
    return jdks;
  }

  Command with(String... words) {
    builder.command().addAll(List.of(words));
    return this;
  }

  Command env(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  Command in(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  Command typing(String text) {
    input = text;
    return this;
  }

  Outcome run() {
    try (Running running = start()) {
      return running.awaitExit();
    }
  }

  Running start() {
    try {
      Path output = Files.createTempFile("tendril-output", ".txt");
      Process process = builder.redirectOutput(output.toFile()).start();
      try (OutputStream keyboard = process.getOutputStream()) {
        keyboard.write(input.getBytes(StandardCharsets.UTF_8));
      }
      return new Running(process, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** How a program ended, and all that it printed. */
  record Outcome(int exitCode, String output) {
    Outcome assertSucceeded() {
      assertEquals(output, 0, exitCode);
      return this;
    }

    Outcome assertNoWarning() {
      assertFalse(
          output, Pattern.compile("(?i)warn|error|exception|slf4j|\tat ").matcher(output).find());
      return this;
    }

    void assertOneLine(int code, String text) {
      assertEquals(output, code, exitCode);
      assertEquals(output, 1, output.lines().count());
      assertTrue(output, output.startsWith("tendril: ") && output.contains(text));
    }
  }

  /** A started program, which does not outlive its test. */
  record Running(Process process, Path outputFile) implements AutoCloseable {
    String output() {
      try {
        return new String(Files.readAllBytes(outputFile), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Waits for output that matches, and gives its first group. */
    String await(String regex) {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (true) {
        boolean hopeless = !process.isAlive() || System.nanoTime() > deadline;
        Matcher match = Pattern.compile(regex).matcher(output());
        if (match.find()) {
          return match.group(1);
        }
        assertFalse("No " + regex + " in: " + output(), hopeless);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
    }

    int awaitPort() {
      return Integer.parseInt(await("listening on http://127.0.0.1:(\\d+) "));
    }

    /** Sends SIGTERM. */
    Outcome stop() {
      process.destroy();
      return awaitExit();
    }

    Outcome awaitExit() {
      process.onExit().completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
      assertFalse("Still running: " + output(), process.isAlive());
      return new Outcome(process.exitValue(), output());
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
      outputFile.toFile().delete();
    }
  }
}
