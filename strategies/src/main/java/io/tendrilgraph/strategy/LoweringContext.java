package io.tendrilgraph.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a step stands, for its rewrite.
 *
 * @param loops the names of the native loops around it, with "" for one that has none
 * @param goesRoundAgain whether its output is fed back into such a loop
 */
record LoweringContext(QueryTraits traits, List<String> loops, boolean goesRoundAgain) {
  LoweringContext(QueryTraits traits) {
    this(traits, List.of(), false);
  }

  LoweringContext inLoop(@Nullable String name) {
    List<String> all = new ArrayList<>(loops);
    all.add(Objects.toString(name, ""));
    return new LoweringContext(traits, all, true);
  }

  /** For a child whose rows are looked at and then dropped. */
  LoweringContext aside() {
    return goesRoundAgain ? new LoweringContext(traits, loops, false) : this;
  }

  /** For a child that starts from a new traverser, which is in no loop. */
  LoweringContext afresh() {
    return new LoweringContext(traits);
  }

  /**
   * A name that {@code select()} or {@code where()} reads. A side effect of that name would win.
   */
  String binding(String name) {
    StaysStock.unless(!traits.isSideEffectKey(name));
    return name;
  }
}
