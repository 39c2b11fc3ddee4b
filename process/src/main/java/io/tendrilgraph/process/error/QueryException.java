package io.tendrilgraph.process.error;

import org.jspecify.annotations.Nullable;

/** A query's own fault. The message names the cause and, where there is one, the place. */
public final class QueryException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;

  public QueryException(ErrorCode code, String message) {
    this(code, message, null);
  }

  public QueryException(ErrorCode code, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  public static QueryException invalid(String message) {
    return new QueryException(ErrorCode.INVALID_QUERY, message);
  }

  public ErrorCode code() {
    return code;
  }
}
