package io.tendrilgraph.error;

/** A search, or a vector, that does not suit its index. */
public final class SearchException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What is at fault. */
  public enum Fault {
    NO_INDEX,
    TENANT,
    DIMENSION,
    VALUE
  }

  private final Fault fault;

  public SearchException(Fault fault, String message) {
    super(message);
    this.fault = fault;
  }

  /** What is at fault. */
  public Fault fault() {
    return fault;
  }
}
