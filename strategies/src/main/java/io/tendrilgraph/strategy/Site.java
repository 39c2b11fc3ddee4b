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
record Site(QueryTraits traits, List<String> loops, boolean goesRoundAgain) {
  Site(QueryTraits traits) {
    this(traits, List.of(), false);
  }

  Site inLoop(@Nullable String name) {
    List<String> all = new ArrayList<>(loops);
    all.add(Objects.toString(name, ""));
    return new Site(traits, all, true);
  }

  /** For a child whose rows are looked at and then dropped. */
  Site aside() {
    return goesRoundAgain ? new Site(traits, loops, false) : this;
  }

  /** For a child that starts from a new traverser, which is in no loop. */
  Site afresh() {
    return new Site(traits);
  }

  /**
   * A name that {@code select()} or {@code where()} reads. A side effect of that name would win.
   */
  String binding(String name) {
    StaysStock.unless(!traits.isSideEffectKey(name));
    return name;
  }
}
