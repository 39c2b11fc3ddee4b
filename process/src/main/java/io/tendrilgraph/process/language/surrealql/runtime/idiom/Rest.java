package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a path from some place on, ready to run. */
public final class Rest implements Data.Change {
  private static final Rest END = new Rest(null, null, value -> value);

  private final @Nullable Part first;
  private final Rest after;
  private final Rest method;
  private final Data.Change change;

  private Rest(@Nullable Part first, @Nullable Rest after, Data.Change change) {
    this.first = first;
    this.after = after == null ? this : after;
    this.change = change;
    method = first == null || after == null || first.isMethod() ? this : after.method;
  }

  static Rest of(List<Part> path, Frame frame) {
    Rest rest = END;
    for (int i = path.size() - 1; i >= 0; i--) {
      rest = new Rest(path.get(i), rest, path.get(i).compile(frame, rest));
    }
    return rest;
  }

  @Override
  public @Nullable Object of(@Nullable Object value) {
    return change.of(value);
  }

  /** Goes on after a part that did not fit: with NONE, at the next method. */
  @Nullable Object misfit() {
    return method.of(None.NONE);
  }

  /** Null at the end of the path. */
  @Nullable Part first() {
    return first;
  }

  Rest after() {
    return after;
  }
}
