package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.read.ElementKind;

/** An element was rejected, which fails the whole load. */
public final class RejectedElementException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the element. */
  public enum Reason {
    ID_REPEATED,
    ID_STORED,
    VERTEX_MISSING,
    RULE_BROKEN
  }

  private final long origin;
  private final ElementKind kind;
  private final Reason reason;

  RejectedElementException(long origin, ElementKind kind, Reason reason, String message) {
    super(message);
    this.origin = origin;
    this.kind = kind;
    this.reason = reason;
  }

  /** The rejected element's origin. */
  public long origin() {
    return origin;
  }

  public ElementKind kind() {
    return kind;
  }

  public Reason reason() {
    return reason;
  }
}
