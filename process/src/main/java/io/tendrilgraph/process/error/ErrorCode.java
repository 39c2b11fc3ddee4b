package io.tendrilgraph.process.error;

import io.tendrilgraph.error.SearchException;
import java.util.Locale;

/** The ways in which a query can be at fault, each with its HTTP status. */
public enum ErrorCode {
  /** Not JSON, or not of the expected form. */
  INVALID_QUERY_JSON(400),
  INVALID_REQUEST_OPTION(400),
  /** Any other fault, found before the query runs or while it does. */
  INVALID_QUERY(400),
  INDEX_NOT_FOUND(400),
  INDEX_ALREADY_EXISTS(400),
  INVALID_VECTOR_DIMENSION(400),
  INVALID_SEARCH_TENANT(400),
  QUERY_NOT_FOUND(404),
  LANGUAGE_NOT_FOUND(404),
  UNIQUE_CONSTRAINT_VIOLATION(409);

  private final int status;

  ErrorCode(int status) {
    this.status = status;
  }

  public static ErrorCode of(SearchException.Fault fault) {
    return switch (fault) {
      case NO_INDEX -> INDEX_NOT_FOUND;
      case TENANT -> INVALID_SEARCH_TENANT;
      case DIMENSION -> INVALID_VECTOR_DIMENSION;
      case VALUE -> INVALID_QUERY;
    };
  }

  public int status() {
    return status;
  }

  /** The code as clients see it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
