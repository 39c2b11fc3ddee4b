package io.tendrilgraph.process.plan.loop;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Locale;
import java.util.Set;

/** Something that a query reads of a walk's route. */
public record RoutePart(Expr route, Kind kind) implements Expr {

  public enum Kind {
    DEPTH,
    EDGE,
    VERTICES,
    EDGES,
    PATH
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return route + "." + kind.name().toLowerCase(Locale.ROOT);
  }
}
