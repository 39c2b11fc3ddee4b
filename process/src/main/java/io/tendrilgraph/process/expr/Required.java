package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** A binding that it is an error to lack, as in {@code where()} and {@code dedup()}. */
public record Required(Bound bound) implements Expr {
  public Required(String label) {
    this(new Bound(label));
  }

  @Override
  public Evaluator compile(Scope scope) {
    Evaluator lookup = bound.compile(scope);
    return (cell, value, trail) -> {
      Object found = lookup.evaluate(cell, value, trail);
      if (found == NOTHING) {
        // Clients match on TinkerPop's wording.
        throw new IllegalArgumentException(
            "Neither the map, sideEffects, nor path has a " + bound.label() + "-key");
      }
      return found;
    };
  }

  @Override
  public List<Bound> parts() {
    return List.of(bound);
  }

  @Override
  public String toString() {
    return bound.toString();
  }
}
