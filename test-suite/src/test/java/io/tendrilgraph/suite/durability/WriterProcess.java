package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A running {@link DoomedWriter}, and the commits that it has acknowledged. */
final class WriterProcess implements AutoCloseable {
  private static final int KILLED = 128 + 9;
  private static final List<String> QUICK_START =
      List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

  private final Process process;
  private final Map<String, Integer> acknowledged = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> moment = new CompletableFuture<>();
  private final Thread listener = new Thread(this::listen);

  WriterProcess(Path folder, DoomedWriter.Phase phase, int operation, boolean halts)
      throws IOException {
    process =
        Harness.java(QUICK_START, DoomedWriter.class, folder, phase, operation, halts).start();
    listener.start();
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals(DoomedWriter.NOW)) {
          moment.complete(null);
        } else {
          int space = line.indexOf(' ');
          acknowledged.put(line.substring(0, space), Integer.parseInt(line.substring(space + 1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      moment.completeExceptionally(new AssertionError("The writer ended by itself"));
    }
  }

  void awaitMoment() {
    moment.orTimeout(3, TimeUnit.MINUTES).join();
  }

  /** The last commit of a ledger that has been heard of, or 0. */
  int acknowledged(String ledger) {
    return acknowledged.getOrDefault(ledger, 0);
  }

  /** Sends SIGKILL, and reads all that the writer had printed. */
  void kill() throws InterruptedException {
    // Through the handle, since the Process would also close the pipe.
    process.toHandle().destroyForcibly();
    listener.join();
    assertEquals(KILLED, process.waitFor());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
