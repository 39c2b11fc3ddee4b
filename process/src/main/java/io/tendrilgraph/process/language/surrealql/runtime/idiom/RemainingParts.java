package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled parts of a path from some position to its end. */
public final class RemainingParts implements Data.Change {
  private static final RemainingParts END = new RemainingParts(null, null, value -> value);

  private final @Nullable Part first;
  private final RemainingParts after;
  private final RemainingParts method;
  private final Data.Change change;

  private RemainingParts(@Nullable Part first, @Nullable RemainingParts after, Data.Change change) {
    this.first = first;
    this.after = after == null ? this : after;
    this.change = change;
    method = first == null || after == null || first.isMethod() ? this : after.method;
  }

  static RemainingParts of(List<Part> path, IdiomContext context) {
    RemainingParts rest = END;
    for (int i = path.size() - 1; i >= 0; i--) {
      rest = new RemainingParts(path.get(i), rest, path.get(i).compile(context, rest));
    }
    return rest;
  }

  @Override
  public @Nullable Object of(@Nullable Object value) {
    return change.of(value);
  }

  /** Continues with NONE at the next method, after a part that does not apply to its value. */
  @Nullable Object skipToNextMethod() {
    return method.of(None.NONE);
  }

  /** Null at the end of the path. */
  @Nullable Part first() {
    return first;
  }

  RemainingParts after() {
    return after;
  }
}
