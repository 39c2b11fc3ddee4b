package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.structure.RefGraph;

/** The heap that one query's frontiers, seen sets and sorts may hold between them. */
public final class MemoryBudget {
  /** The setting, in bytes. */
  public static final String SETTING = "gremlin.tendril.maxQueryMemory";

  /** Up to this many bytes are allowed without reading the configuration, which is slow. */
  private static final long ALWAYS_ALLOWED = 64 << 10;

  /** Caches may hold one part in so many of what the query has left. */
  private static final int SPARE_SHARE = 8;

  private final RefGraph graph;
  private long limit = -1;
  private long held;
  private long spareHeld;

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

  public SpareReservation openSpare() {
    return new SpareReservation();
  }

  private long limit() {
    if (limit < 0) {
      limit = graph.configuration().getLong(SETTING, Runtime.getRuntime().maxMemory() / 4);
    }
    return limit;
  }

  private void check() {
    if (held > limit()) {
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

  /** The bytes of a cache. They never make a query fail: it does without the cache instead. */
  public final class SpareReservation {
    private long bytes;

    private SpareReservation() {}

    /** Returns false, and changes nothing, if there is no room. */
    public boolean trySet(long newBytes) {
      long total = spareHeld + newBytes - bytes;
      if (newBytes > 0 && total > ALWAYS_ALLOWED && total > (limit() - held) / SPARE_SHARE) {
        return false;
      }
      spareHeld = total;
      bytes = newBytes;
      return true;
    }

    public void release() {
      spareHeld -= bytes;
      bytes = 0;
    }
  }
}
