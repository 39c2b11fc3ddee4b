package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.jspecify.annotations.Nullable;

/**
 * Where in a query a step is, for its lowering.
 *
 * @param loops the names of the native loops whose counters its rows have, with "" for one that has
 *     no name
 * @param goesRoundAgain whether its output is fed back into a native loop
 */
public record LoweringContext(
    TraversalSideEffects sideEffects,
    Operands operands,
    List<String> loops,
    boolean goesRoundAgain) {
  public LoweringContext(TraversalSideEffects sideEffects, Operands operands) {
    this(sideEffects, operands, List.of(), false);
  }

  LoweringContext inLoop(@Nullable String name) {
    List<String> all = new ArrayList<>(loops);
    all.add(Objects.toString(name, ""));
    return new LoweringContext(sideEffects, operands, all, true);
  }

  /** For a child whose rows are looked at and then dropped. */
  LoweringContext forLookup() {
    return goesRoundAgain ? new LoweringContext(sideEffects, operands, loops, false) : this;
  }

  /** For a child that starts from a new traverser, which is in no loop. */
  LoweringContext forNewTraverser() {
    return new LoweringContext(sideEffects, operands);
  }

  /** For the steps after a reduction, whose result has no loop counters. */
  LoweringContext afterReduction() {
    return new LoweringContext(sideEffects, operands, List.of(), goesRoundAgain);
  }

  /**
   * A name that {@code select()} or {@code where()} reads. A side effect of that name would win.
   */
  String binding(String name) {
    StaysStock.unless(!sideEffects.exists(name));
    return name;
  }

  /**
   * A value of the user's, such as a constant or what is written. It is a parameter of a cached
   * plan, so the lowering must not look into the result.
   */
  Expr value(@Nullable Object value) {
    return operands.value(value);
  }
}
