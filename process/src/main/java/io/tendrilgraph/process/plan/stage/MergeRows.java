package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Merges equal rows by adding their bulks, so that later stages work on each once.
 *
 * @param window how many distinct rows are gathered before they are handed on
 */
public record MergeRows(int window) implements Stage {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "merge";
  }
}
