package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.structure.RefGraph;

/** The heap that one query's frontiers, seen sets and sorts may hold between them. */
public final class MemoryBudget {
  /** The setting, in bytes. */
  public static final String SETTING = "gremlin.tendril.maxQueryMemory";

  /** Up to this many bytes are allowed without reading the configuration, which is slow. */
  private static final long ALWAYS_ALLOWED = 64 << 10;

  private final RefGraph graph;
  private long limit = -1;
  private long held;

  public MemoryBudget(RefGraph graph) {
    this.graph = graph;
  }

  public Reservation open() {
    return new Reservation();
  }

  /** Fails unless a value of this size fits beside what is held. */
  public void requireRoom(long bytes) {
    Reservation trial = open();
    try {
      trial.set(bytes);
    } finally {
      trial.set(0);
    }
  }

  private void check() {
    if (limit < 0) {
      limit = graph.configuration().getLong(SETTING, Runtime.getRuntime().maxMemory() / 4);
    }
    if (held > limit) {
      throw new QueryLimitException(
          "The query needs more than "
              + limit
              + " bytes of memory. Narrow it, or raise "
              + SETTING
              + ".");
    }
  }

  /** The bytes that one operator holds. */
  public final class Reservation {
    private long bytes;

    private Reservation() {}

    public void set(long newBytes) {
      held += newBytes - bytes;
      boolean grew = newBytes > bytes;
      bytes = newBytes;
      if (grew && held > ALWAYS_ALLOWED) {
        check();
      }
    }
  }
}
