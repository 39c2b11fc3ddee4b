package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.RequiredLabel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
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

  /** What {@code select()} reads by a name. A side effect of that name wins over a binding. */
  Expr named(String name, Pop pop) {
    return sideEffects.exists(name) ? new SideEffectRef(name) : new LabelRef(name, pop);
  }

  /** As {@link #named}, where it is an error for there to be neither. */
  Expr required(String name) {
    return sideEffects.exists(name) ? new SideEffectRef(name) : new RequiredLabel(name);
  }

  /**
   * A value of the user's, such as a constant or what is written. It is a parameter of a cached
   * plan, so the lowering must not look into the result.
   */
  Expr value(@Nullable Object value) {
    return operands.value(value);
  }
}
