package io.tendrilgraph.suite.durability;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.DiskFile;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * A process that writes until it is killed. It prints the name and number of each commit that has
 * returned, and {@link #NOW} once it has reached the moment at which it is to die.
 */
public final class DoomedWriter {
  static final String NOW = "now";
  static final List<String> LEDGERS = List.of("a", "b", "c");

  /** What a thread is doing, told by its name; and about how many file operations to allow it. */
  enum Phase {
    RECOVERY("tendril-open", 8),
    COMMIT("pool-", 600),
    CHECKPOINT("tendril-checkpoint", 120),
    COMPACTION("tendril-compaction", 40);

    final String thread;
    final int operations;

    Phase(String thread, int operations) {
      this.thread = thread;
      this.operations = operations;
    }
  }

  private static final Set<String> CHANGES =
      Set.of("open", "write", "truncate", "sync", "rename", "delete", "syncFolder");

  private final Phase phase;
  private final AtomicInteger countdown;
  private final boolean halts;

  private DoomedWriter(String[] arguments) {
    phase = Phase.valueOf(arguments[1]);
    countdown = new AtomicInteger(Integer.parseInt(arguments[2]));
    halts = Boolean.parseBoolean(arguments[3]);
  }

  /**
   * Takes the folder, the phase, which of its file operations is the moment, and whether that
   * operation's thread waits there for the kill.
   */
  public static void main(String[] arguments) throws Exception {
    new Thread(DoomedWriter::dieWithTheParent).start();
    try {
      DoomedWriter writer = new DoomedWriter(arguments);
      Disk disk = writer.counting(Disk.class, new LocalDisk(Path.of(arguments[0])));
      SeamGraph graph = SeamGraph.open(disk, Map.of(GraphSettings.BUFFER_BYTES, 40_000));
      if (writer.phase == Phase.RECOVERY) {
        System.out.println(NOW);
      }
      Harness.together(
          LEDGERS.stream().<Callable<?>>map(name -> () -> write(graph, name)).toList());
    } catch (Throwable failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static Void write(Graph graph, String name) {
    Ledger ledger = new Ledger(name);
    while (true) {
      System.out.println(name + " " + ledger.advance(graph));
    }
  }

  private static void dieWithTheParent() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private void step() {
    if (Thread.currentThread().getName().startsWith(phase.thread)
        && countdown.getAndDecrement() == 0) {
      System.out.println(NOW);
      while (halts) {
        LockSupport.park();
      }
    }
  }

  /** A disk or a file that takes a step before each change. */
  private <I> I counting(Class<I> type, I target) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          if (CHANGES.contains(method.getName())) {
            step();
          }
          Object result = method.invoke(target, arguments);
          return result instanceof DiskFile file ? counting(DiskFile.class, file) : result;
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
