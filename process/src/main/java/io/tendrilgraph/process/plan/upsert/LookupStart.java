package io.tendrilgraph.process.plan.upsert;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/**
 * Stands before a lookup that depends on its rows, such as a hop, and notes them for the {@link
 * LookupMissed} that has the same key.
 */
public record LookupStart(String key) implements Stage {
  /** From more rows than this, one wider search stands for all, so that the notes stay small. */
  public static final int MAX_SEARCHES = 1000;

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_PATH, Trait.VOLATILE);
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.countedOnly(false);
  }

  @Override
  public String toString() {
    return "lookupStart";
  }
}
