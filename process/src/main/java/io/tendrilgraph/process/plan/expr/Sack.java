package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.Ranking;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value that a row carries along, or null. It lies in the path beside the element where it was
 * set, so a step that uses it must ask for bindings or paths.
 */
public enum Sack implements Expr {
  INSTANCE;

  /**
   * A sack in a path, where null means that none was set.
   *
   * @param beside what the row had beside its element, such as a {@link Ranking}
   */
  public record Held(@Nullable Object value, @Nullable Object beside) {}

  public static @Nullable Object of(@Nullable PathNode path) {
    for (PathNode place = path; place != null; place = place.previous()) {
      if (place.value() instanceof Held held) {
        return held.value();
      }
    }
    return null;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return "sack";
  }
}
