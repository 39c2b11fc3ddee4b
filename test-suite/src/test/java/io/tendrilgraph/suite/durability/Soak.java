package io.tendrilgraph.suite.durability;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The long tests, which {@code test-suite/soak} runs. Any failed assertion ends it. Linux only. */
public final class Soak {
  private static final int ROUNDS_IN_A_FOLDER = 40;
  private static final List<String> PARTS = List.of("kills", "scale", "extremes", "server");

  private Soak() {}

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are " + PARTS + ", not " + parts);
      System.exit(2);
    }
    for (String part : parts) {
      Path folder = Files.createTempDirectory("tendril-soak-");
      try {
        switch (part) {
          case "kills" -> kill(folder, Integer.getInteger("soak.rounds", 200));
          case "scale" ->
              ScaleSoak.compareSizes(folder, Integer.getInteger("soak.vertices", 2_000_000));
          case "extremes" -> ExtremesSoak.run(folder);
          default ->
              ServerSoak.run(folder, Duration.ofSeconds(Integer.getInteger("soak.seconds", 300)));
        }
      } finally {
        Harness.delete(folder);
      }
    }
  }

  private static void kill(Path folder, int rounds) throws IOException, InterruptedException {
    Random random = Harness.random("kills");
    long commits = 0;
    for (int done = 0; done < rounds; ) {
      int batch = Math.min(ROUNDS_IN_A_FOLDER, rounds - done);
      commits += new KillRounds(folder.resolve("from" + done), random).run(batch);
      done += batch;
      report("kills: %d rounds, %,d commits, none lost", done, commits);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** The number after a name in one of Linux's files about this process. */
  static long processFigure(String file, String name) throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self", file))) {
      if (line.startsWith(name + ":")) {
        return Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    throw new IOException("/proc/self/" + file + " has no " + name);
  }

  static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
