package io.tendrilgraph.store.bulk;

/**
 * How much heap a load may take.
 *
 * @param idBytes the heap for the tables of ids, beyond which they go to a mapped file
 * @param runEdges how many edges are sorted at a time, at 48 bytes each
 */
public record LoadLimits(long idBytes, int runEdges) {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  public static final LoadLimits DEFAULTS =
      new LoadLimits(HEAP / 4, (int) Math.min(1 << 20, HEAP >> 10));
}
