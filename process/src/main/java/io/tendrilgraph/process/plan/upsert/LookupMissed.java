package io.tendrilgraph.process.plan.upsert;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Begins the branch of an upsert that creates, and has the commit check that the lookup still finds
 * nothing.
 *
 * @param key that of its {@link LookupStart}, or null if the search has no operands
 */
public record LookupMissed(Search search, @Nullable String key) implements Stage {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE);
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
    return "lookupMissed";
  }
}
