package io.tendrilgraph.store.read;

/**
 * A place in one vertex's edges. It holds no memory of the store, so it may outlive the transaction
 * that began the read and go on in the next. Reusable.
 */
public final class AdjacencyCursor {
  /** The position before the first edge. */
  public static final long START = -1;

  private long vertex;
  private boolean outgoing;
  private int label;
  private long position;
  private long edgeLimit;
  private boolean done = true;

  /** Starts at the edges that leave {@code vertex}, of one label or {@link GraphReader#ANY}. */
  public void openOutgoing(long vertex, int label) {
    open(vertex, /* outgoing= */ true, label);
  }

  /** Starts at the edges that reach {@code vertex}, of one label or {@link GraphReader#ANY}. */
  public void openIncoming(long vertex, int label) {
    open(vertex, /* outgoing= */ false, label);
  }

  public void open(long vertex, boolean outgoing, int label) {
    this.outgoing = outgoing;
    this.vertex = vertex;
    this.label = label;
    position = START;
    done = false;
  }

  public long vertex() {
    return vertex;
  }

  public boolean outgoing() {
    return outgoing;
  }

  public int label() {
    return label;
  }

  /** The sort key up to which edges have been read, or {@link #START}. */
  public long position() {
    return position;
  }

  /** Edges from this ref on were added after the read began; unset at {@link #START}. */
  public long edgeLimit() {
    return edgeLimit;
  }

  public boolean done() {
    return done;
  }

  public void pauseAt(long position, long edgeLimit) {
    this.position = position;
    this.edgeLimit = edgeLimit;
  }

  public void finish() {
    done = true;
  }
}
