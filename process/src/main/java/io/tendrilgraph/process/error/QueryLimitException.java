package io.tendrilgraph.process.error;

/** A query went past a configured limit. The message names the setting. */
public final class QueryLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public QueryLimitException(String message) {
    super(message);
  }
}
