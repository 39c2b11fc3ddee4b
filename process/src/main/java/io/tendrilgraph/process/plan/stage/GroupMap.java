package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/**
 * Gremlin's {@code group()}: turns the whole stream into one map, from each result of {@code key}
 * to the value of the rows that have it.
 */
public record GroupMap(Expr key, GroupValue value) implements WholeStreamStage {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return "group(" + key + "," + value + ")";
  }
}
