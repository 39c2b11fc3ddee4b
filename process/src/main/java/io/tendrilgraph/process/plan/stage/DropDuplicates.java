package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Drops rows that equal an earlier one, where the consumer would ignore them anyway. Unlike a
 * {@link Dedup} it is not part of what the query means, and so counts as row-wise.
 */
public enum DropDuplicates implements Stage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean keepsElements() {
    return true;
  }

  @Override
  public String toString() {
    return "dropDuplicates";
  }
}
