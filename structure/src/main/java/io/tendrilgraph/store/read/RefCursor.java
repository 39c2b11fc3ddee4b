package io.tendrilgraph.store.read;

/**
 * A resumable read of refs. Like {@link AdjacencyCursor} it holds a place, not memory, and leaves
 * out elements added after it was opened.
 */
public interface RefCursor {
  /**
   * Appends the next run of live refs, perhaps none, as {@code reader} sees them. A run is a few
   * hundred refs at most.
   *
   * @return whether more may follow
   */
  boolean next(GraphReader reader, Refs out);
}
