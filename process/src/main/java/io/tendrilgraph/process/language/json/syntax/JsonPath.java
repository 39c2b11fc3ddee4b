package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The path of a value in the request's JSON. Its text is only built for an error. */
public record JsonPath(@Nullable JsonPath parent, @Nullable String key, int index)
    implements Serializable {
  public static final JsonPath ROOT = new JsonPath(null, null, 0);

  public JsonPath field(String name) {
    return new JsonPath(this, name, 0);
  }

  public JsonPath item(int number) {
    return new JsonPath(this, null, number);
  }

  /** The message for a fault here. */
  public String describe(String fault) {
    return this + ": " + fault;
  }

  /** The error for JSON that does not have the form of a request. */
  public QueryException malformed(String fault) {
    return new QueryException(ErrorCode.INVALID_QUERY_JSON, describe(fault));
  }

  public QueryException invalid(String fault) {
    return QueryException.invalid(describe(fault));
  }

  @Override
  public String toString() {
    return parent == null ? "$" : parent + (key == null ? "[" + index + "]" : "." + key);
  }
}
