package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The value that a row carries along, or null. It lies in the trail beside the element where it was
 * set, so a step that uses it must ask for bindings or paths.
 */
public enum Sack implements Expr {
  INSTANCE;

  /**
   * A sack in a trail, where null means that none was set.
   *
   * @param beside what the row had beside its element, such as a {@link Ranking}
   */
  public record Held(@Nullable Object value, @Nullable Object beside) {}

  public static @Nullable Object of(@Nullable Trail trail) {
    for (Trail place = trail; place != null; place = place.previous()) {
      if (place.value() instanceof Held held) {
        return held.value();
      }
    }
    return null;
  }

  @Override
  public Evaluator compile(Scope scope) {
    return (cell, value, trail) -> of(trail);
  }

  @Override
  public String toString() {
    return "sack";
  }
}
