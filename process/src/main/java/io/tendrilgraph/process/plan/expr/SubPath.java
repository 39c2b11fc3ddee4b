package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An expression's result for the row with only a part of its path.
 *
 * @param from the name whose last place begins the part, or null for the path's start
 * @param to the name whose last place ends it, or null for the path's end
 */
public record SubPath(@Nullable String from, @Nullable String to, Expr expr) implements Expr {
  private static final Set<Trait> TRAITS = Set.of(Trait.READS_PATH, Trait.MAY_FAIL);

  public static Expr of(@Nullable String from, @Nullable String to, Expr expr) {
    return from == null && to == null ? expr : new SubPath(from, to, expr);
  }

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public String toString() {
    return expr
        + (from == null ? "" : ".from(" + from + ")")
        + (to == null ? "" : ".to(" + to + ")");
  }
}
