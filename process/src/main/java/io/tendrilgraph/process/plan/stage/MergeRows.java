package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/**
 * Merges equal rows by adding their bulks, so that later stages work on each once.
 *
 * @param window how many distinct rows are gathered before they are handed on
 */
public record MergeRows(int window) implements Stage {
  /** With the window of TinkerPop's own barriers. */
  public static final MergeRows USUAL = new MergeRows(2500);

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean keepsElements() {
    return true;
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.limitedTo(Usage.UNLIMITED);
  }

  @Override
  public boolean drains() {
    return window == Integer.MAX_VALUE;
  }

  @Override
  public String toString() {
    return "merge";
  }
}
