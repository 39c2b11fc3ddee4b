package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Puts this graph's own element in the place of a reference, and leaves the path as it is. Unlike
 * {@link Attach}, it passes on a reference whose element is gone.
 */
public enum FollowReference implements Stage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public String toString() {
    return "follow";
  }
}
