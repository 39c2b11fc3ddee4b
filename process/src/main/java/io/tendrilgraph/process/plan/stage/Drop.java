package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Deletes each row's element, a vertex with its edges, and gives no rows. Values are skipped. */
public enum Drop implements WholeStreamStage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.WRITING;
  }

  @Override
  public String toString() {
    return "drop";
  }
}
