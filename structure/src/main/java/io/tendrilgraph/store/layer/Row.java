package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.GraphReader;

/** A whole vertex or edge, or its tombstone. Immutable. */
public final class Row {
  /** The label of a tombstone. */
  public static final int REMOVED = GraphReader.UNKNOWN_NAME;

  private final int label;
  private final Object id;
  private final long out;
  private final long in;
  private final long revision;
  private final Prop[] props;

  /** A vertex has {@link GraphReader#NONE} for both ends. An edge's tombstone keeps its ends. */
  public Row(int label, Object id, long out, long in, long revision, Prop[] props) {
    this.label = label;
    this.id = id;
    this.out = out;
    this.in = in;
    this.revision = revision;
    this.props = props;
  }

  public int label() {
    return label;
  }

  public boolean isLive() {
    return label != REMOVED;
  }

  public Object id() {
    return id;
  }

  public long out() {
    return out;
  }

  public long in() {
    return in;
  }

  /** The number of the commit that last wrote the row. */
  public long revision() {
    return revision;
  }

  public Prop[] props() {
    return props;
  }

  public Row revised(long newRevision, Prop[] newProps) {
    return new Row(label, id, out, in, newRevision, newProps);
  }

  /** Whether an id is the ref itself, and so needs no entry in the id index. */
  public static boolean isOwnId(Object id, long ref) {
    return id instanceof Long number && number == ref;
  }
}
