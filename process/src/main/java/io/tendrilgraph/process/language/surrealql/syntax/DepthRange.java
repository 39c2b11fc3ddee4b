package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Position;
import java.io.Serializable;

/**
 * The bounds of a recursion, both included.
 *
 * @param open whether no maximum was given, so that to reach {@code max} is an error
 */
public record DepthRange(int min, int max, boolean open, Position at) implements Serializable {
  public static final int LIMIT = 256;

  public QueryException exceeded() {
    return at.invalid("Exceeded the idiom recursion limit of " + LIMIT);
  }

  @Override
  public String toString() {
    return min + ".." + (open ? "" : max);
  }
}
